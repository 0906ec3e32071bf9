// Changes to an instance.

#include "export.hpp"
#include "what_if_values.hpp"

namespace duetime::js {
namespace {

val whatIf(const val& request) { return answerWhatIf(request, carrySolutionOver); }

}  // namespace

EMSCRIPTEN_BINDINGS(what_if) { expose<whatIf>("whatIf"); }

}  // namespace duetime::js
