#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

#include "the_package.h"

namespace {

constexpr const char* usage = R"(Usage: parse FILE             prints the parse tree
       parse --check FILE...  prints a line for each file

A FILE of "-" is standard input.
Exit status: 0 accepted, 1 not accepted, 2 wrong usage or an unreadable file.
)";

int run(const std::string& file, bool check) {
  std::ifstream opened;
  std::error_code ignored;
  if (file != "-") opened.open(file, std::ios::binary);
  if (file != "-" && (!opened || std::filesystem::is_directory(file, ignored))) {
    std::cerr << file << ": This is not a file that can be read.\n";
    return 2;
  }
  const std::string bytes(std::istreambuf_iterator<char>(file == "-" ? std::cin : opened), {});
  try {
    const auto document = the_package::parse(the_package::decode(bytes));
    std::cout << (check ? file + ": ok" : the_package::format_tree(document.root)) << std::endl;
    return 0;
  } catch (const the_package::ParseError& error) {
    (check ? std::cout : std::cerr) << file << ':' << error.what() << std::endl;
    return 1;
  }
}

}  // namespace

int main(int argc, char** argv) {
  std::vector<std::string> files(argv + 1, argv + argc);
  if (files.size() == 1 && (files[0] == "-h" || files[0] == "--help")) {
    std::cout << usage;
    return 0;
  }
  const bool check = !files.empty() && files[0] == "--check";
  if (check) files.erase(files.begin());
  if (files.empty() || (files.size() > 1 && !check)) {
    std::cerr << usage;
    return 2;
  }
  int status = 0;
  for (const auto& file : files) status = std::max(status, run(file, check));
  return status;
}
