// Each file in samples/ is a test.

#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <optional>
#include <string>

#include "the_package.h"

namespace {

namespace fs = std::filesystem;
using Kind = the_package::ParseError::Kind;

/// Whether parsing ends with an error of the kind `expected`, or with none if that is empty.
bool passes(const std::string& name, const std::string& text, std::optional<Kind> expected,
            std::size_t max_depth = the_package::default_max_depth) {
  try {
    the_package::parse(text, max_depth);
    if (!expected) return true;
    std::cerr << name << ": It was accepted.\n";
  } catch (const the_package::ParseError& error) {
    if (error.kind == expected) return true;
    std::cerr << name << ':' << error.what() << '\n';
  }
  return false;
}

int failures_in(const fs::path& folder, std::optional<Kind> expected) {
  if (!fs::is_directory(folder)) return 0;
  int failures = 0;
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    const auto name = entry.path().generic_string();
    if (!entry.is_regular_file() || name.find("/.") != std::string::npos) continue;
    std::ifstream file(entry.path(), std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});
    failures += !passes(name, the_package::decode(bytes), expected);
  }
  return failures;
}

}  // namespace

int main() {
  int failures = !passes("a text that is deeper than the limit", "", Kind::too_deep, 0);
  for (const fs::path samples : {"samples", "samples/derived"}) {
    failures += failures_in(samples / "accept", std::nullopt) + failures_in(samples / "reject", Kind::syntax);
  }
  return failures == 0 ? 0 : 1;
}
