#include <iostream>

#include "the_package.h"

struct Printer : the_package::generated::TheGrammarBaseListener {
  void enterEveryRule(antlr4::ParserRuleContext* context) override { std::cout << context->getText() << '\n'; }
};

int main() {
  try {
    const auto document = the_package::parse(THE_EXAMPLE);
    std::cout << the_package::format_tree(document.root) << '\n';
    Printer printer;
    antlr4::tree::ParseTreeWalker::DEFAULT.walk(&printer, document.root);
  } catch (const the_package::ParseError& error) {
    std::cerr << error.what() << '\n';
  }
}
