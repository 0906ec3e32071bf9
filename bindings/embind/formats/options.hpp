#pragma once

#include "values.hpp"

namespace duetime::js {

/// Any of them may be missing from the request.
ReadOptions readOptionsOf(const val& request);

/// Applies the hours of the options, and the request's closures.
void adjustShopDraft(Draft& draft, const val& request, const ReadOptions& options);

}  // namespace duetime::js
