#pragma once

#include "io/table/sheet.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// One row for each operation. With a schedule, each row also has its start and end, and a job's last row its
/// tardiness. Either way it reads back as the instance.
Sheet writeOperationsTable(const Instance& instance, const Schedule& schedule);

}  // namespace duetime
