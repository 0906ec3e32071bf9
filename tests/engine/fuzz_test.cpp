#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

#include "fuzz/targets.hpp"
#include "generate/random.hpp"
#include "support/catch.hpp"

namespace duetime::test {
namespace {

std::string mutated(std::string bytes, Random& random) {
  constexpr std::string_view kTelling = "0123456789-.,;:|\"\t\n []{}()e";
  for (int edits = random.between(1, 3); edits > 0 && !bytes.empty(); --edits) {
    const auto anywhere = [&] { return static_cast<std::size_t>(random.below(static_cast<int>(bytes.size()))); };
    const std::size_t at = anywhere();
    const int kind = random.below(5);
    if (kind == 0) bytes[at] = static_cast<char>(random.below(256));
    if (kind == 1) bytes[at] = kTelling[random.below(static_cast<int>(kTelling.size()))];
    if (kind == 2) bytes.erase(at, random.between(1, 12));
    if (kind == 3) bytes.insert(at, bytes.substr(anywhere(), 16));
    if (kind == 4) bytes.insert(at, std::string(random.between(1, 20), '9'));
  }
  return bytes;
}

}  // namespace

TEST_CASE("Every parser copes with what fuzzing has found, and with seeded changes to it") {
  std::set<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(DUETIME_FUZZ_INPUTS)) {
    if (entry.is_regular_file()) files.insert(entry.path());
  }
  std::set<std::string> parsers;
  std::set<std::string> accepting;
  Random random(1);
  for (const auto& file : files) {
    std::ostringstream content;
    content << std::ifstream(file, std::ios::binary).rdbuf();
    const std::string parser = file.parent_path().filename().string();
    parsers.insert(parser);
    for (int round = 0; round < 40; ++round) {
      const std::string bytes = round == 0 ? content.str() : mutated(content.str(), random);
      CAPTURE(file, bytes);
      if (fuzzParser(parser, bytes)) accepting.insert(parser);
    }
  }
  CHECK(parsers.size() >= 15);
  CHECK(accepting == parsers);
}

}  // namespace duetime::test
