#pragma once

#include "io/reading.hpp"

namespace duetime {

/// Makes the families of a draft's jobs meet those of its setups, and says where they do not. Where no job has a
/// family, a note such as its colour or its product may be it. Unless `keepsSpelling`, case and spaces do not count.
void settleFamilies(Reading& reading, bool keepsSpelling);

}  // namespace duetime
