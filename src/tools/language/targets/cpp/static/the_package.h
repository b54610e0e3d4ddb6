#pragma once

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

#include "generated/TheGrammarBaseListener.h"
#include "generated/TheGrammarBaseVisitor.h"
#include "generated/TheLexer.h"
#include "generated/TheParser.h"

namespace the_package {

/// The most rules within rules, unless another limit is given.
inline constexpr std::size_t default_max_depth = THE_DEPTH;

/// A text is not accepted. Lines and columns count from 1, columns in code points.
struct ParseError : std::runtime_error {
  /// `too_deep` says nothing about the text's syntax.
  enum class Kind { syntax, too_deep };

  ParseError(Kind kind, std::size_t line, std::size_t column, const std::string& reason);

  Kind kind;
  std::size_t line;
  std::size_t column;
};

/// A parse tree, and what keeps it alive.
struct Document {
  generated::TheParser::TheContext* root;
  std::shared_ptr<void> owner;
};

/// Parses the whole of a UTF-8 text, or throws `ParseError` at the first error.
Document parse(std::string_view text, std::size_t max_depth = default_max_depth);

/// Turns a file's bytes into UTF-8. They may be UTF-8 or UTF-16, with or without a mark, else Windows-1252.
std::string decode(std::string_view bytes);

/// The tree as indented lines. A rule that holds only tokens takes one line.
std::string format_tree(antlr4::ParserRuleContext* tree);

/// Escapes the control characters, which could drive a terminal.
std::string printable(std::string_view text);

}  // namespace the_package
