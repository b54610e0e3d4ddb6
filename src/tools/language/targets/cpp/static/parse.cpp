#include "the_package.h"

namespace the_package {
namespace {

using Kind = ParseError::Kind;
using antlr4::atn::ATNConfigSet;
using antlr4::atn::ParserATNSimulator;
using antlr4::atn::PredictionMode;

/// Pieces of code in the grammar. They must not run twice, so with any there is no fast first attempt.
constexpr int actions = THE_ACTION_COUNT;
constexpr std::size_t longest_message = 300;

ParseError error_at(const antlr4::Token* token, Kind kind, const std::string& reason) {
  return {kind, token->getLine(), token->getCharPositionInLine() + 1, reason};
}

ParseError too_deep(const antlr4::Token* token, std::size_t max_depth) {
  return error_at(token, Kind::too_deep, "more than " + std::to_string(max_depth) + " rules within rules");
}

/// Prediction runs ahead of the parser, so it needs the limit on depth too.
class Lookahead final : public ParserATNSimulator {
 public:
  Lookahead(antlr4::Parser* parser, ParserATNSimulator* usual, std::size_t max_depth)
      : ParserATNSimulator(parser, usual->atn, usual->decisionToDFA, usual->getSharedContextCache()),
        max_depth_(max_depth) {}

 protected:
  std::unique_ptr<ATNConfigSet> computeReachSet(ATNConfigSet* closure, std::size_t type, bool full) override {
    const auto* context = closure->configs.empty() ? nullptr : closure->configs[0]->context.get();
    for (std::size_t depth = 1; context && !context->isEmpty(); ++depth, context = context->getParent(0).get()) {
      if (depth > max_depth_) throw too_deep(_input->LT(1), max_depth_);
    }
    return ParserATNSimulator::computeReachSet(closure, type, full);
  }

 private:
  std::size_t max_depth_;
};

/// Ends a parse at the first error, or when too many rules are open.
class Guard final : public antlr4::BaseErrorListener, public generated::TheGrammarBaseListener {
 public:
  explicit Guard(std::size_t max_depth) : max_depth_(max_depth) {}

  void syntaxError(antlr4::Recognizer*, antlr4::Token*, std::size_t line, std::size_t column,
                   const std::string& message, std::exception_ptr) override {
    const char* more = message.size() > longest_message ? "..." : "";
    throw ParseError(Kind::syntax, line, column + 1, printable(message.substr(0, longest_message)) + more);
  }

  void enterEveryRule(antlr4::ParserRuleContext* context) override {
    if (++depth_ > max_depth_) throw too_deep(context->start, max_depth_);
  }

  void exitEveryRule(antlr4::ParserRuleContext*) override { --depth_; }

 private:
  std::size_t max_depth_;
  std::size_t depth_ = 0;
};

/// Each part points at those before it, and the parser owns the tree.
struct Parts {
  explicit Parts(std::size_t max_depth) : guard(max_depth) {}

  Guard guard;
  antlr4::ANTLRInputStream input;
  generated::TheLexer lexer{&input};
  antlr4::CommonTokenStream tokens{&lexer};
  generated::TheParser parser{&tokens};
};

Document attempt(std::string_view text, PredictionMode mode, std::size_t max_depth) {
  const auto parts = std::make_shared<Parts>(max_depth);
  auto& [guard, input, lexer, tokens, parser] = *parts;
  // The runtime drops a leading byte order mark, so it gets one that is not the text's.
  input.load("\xEF\xBB\xBF" + std::string(text), true);
  lexer.removeErrorListeners();
  lexer.addErrorListener(&guard);
  parser.removeErrorListeners();
  parser.addErrorListener(&guard);
  parser.addParseListener(&guard);
  // The parser takes this over, and deletes the one that it had.
  parser.setInterpreter(new Lookahead(&parser, parser.getInterpreter<ParserATNSimulator>(), max_depth));
  parser.getInterpreter<ParserATNSimulator>()->setPredictionMode(mode);
  try {
    auto* root = parser.theEntry();
    // When the text ends after `-> more`, what was gathered comes back as the end of the input.
    const auto* end = parser.getCurrentToken();
    if (end->getStartIndex() < input.size()) throw error_at(end, Kind::syntax, "the text ends within a token");
    return {root, parts};
  } catch (const antlr4::EmptyStackException&) {
    const auto column = lexer.tokenStartCharPositionInLine + 1;
    throw ParseError(Kind::syntax, lexer.tokenStartLine, column, "there is nothing to close");
  }
}

}  // namespace

ParseError::ParseError(Kind kind, std::size_t line, std::size_t column, const std::string& reason)
    : std::runtime_error(std::to_string(line) + ":" + std::to_string(column) +
                         (kind == Kind::syntax ? ": syntax error: " : ": too deep: ") + reason),
      kind(kind),
      line(line),
      column(column) {}

Document parse(std::string_view text, std::size_t max_depth) {
  // SLL is fast and never accepts too much, but only LL's rejections can be believed.
  if (actions == 0) {
    try {
      return attempt(text, PredictionMode::SLL, max_depth);
    } catch (const ParseError& error) {
      if (error.kind != Kind::syntax) throw;
    }
  }
  return attempt(text, PredictionMode::LL, max_depth);
}

}  // namespace the_package
