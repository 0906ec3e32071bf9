// Mending a plan after changes. It is in this module so that the first screen need not download it.

#include "what_if/repair.hpp"

#include "export.hpp"
#include "what_if_values.hpp"

namespace duetime::js {
namespace {

val repair(const val& request) { return answerWhatIf(request, repairPlan); }

}  // namespace

EMSCRIPTEN_BINDINGS(repairs) { expose<repair>("repair"); }

}  // namespace duetime::js
