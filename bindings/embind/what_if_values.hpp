#pragma once

#include "values.hpp"
#include "what_if/carry_over.hpp"

/// Converts the types of bindings/api/what_if_types.ts.
namespace duetime::js {

/// Its instance, with each job's `baseIndex` where that is not its index.
val fromVariant(const Variant& variant);
val fromChange(const Change& change);
std::vector<Change> toChanges(const val& changes);

using Carry = Solution (*)(const Variant& from, const TimedSolution& plan, const Variant& to, Objective objective);
/// The API's `Variant` for a request of `whatIf`. Each module brings its own way to carry a plan over.
val answerWhatIf(const val& request, Carry carry);

}  // namespace duetime::js
