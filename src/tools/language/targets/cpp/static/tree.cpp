#include <support/Utf8.h>

#include <algorithm>
#include <cstdio>
#include <iterator>
#include <utility>
#include <vector>

#include "rule_names.h"
#include "the_package.h"

namespace the_package {
namespace {

using Node = antlr4::tree::ParseTree;
using Leaf = antlr4::tree::TerminalNode;

constexpr std::size_t deepest_indent = 60;

bool is_leaf(Node* node) { return dynamic_cast<Leaf*>(node) != nullptr; }

bool is_end(Node* node) {
  const auto* leaf = dynamic_cast<Leaf*>(node);
  return leaf && leaf->getSymbol()->getType() == antlr4::Token::EOF;
}

std::string label_of(Node* node) {
  if (const auto* rule = dynamic_cast<antlr4::RuleContext*>(node)) return rule_names[rule->getRuleIndex()];
  std::string escaped;
  for (const char byte : node->getText()) {
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte;
  }
  return '"' + printable(escaped) + '"';
}

}  // namespace

std::string format_tree(antlr4::ParserRuleContext* tree) {
  std::string lines;
  // No recursion: a left-recursive rule nests once for each item.
  std::vector<std::pair<Node*, std::size_t>> pending{{tree, 0}};
  while (!pending.empty()) {
    const auto [node, level] = pending.back();
    pending.pop_back();
    if (level > 0) lines += '\n';
    lines.append(2 * std::min(level, deepest_indent), ' ');
    if (level > deepest_indent) lines += "[" + std::to_string(level) + "] ";
    lines += label_of(node);

    std::vector<Node*> children;
    std::remove_copy_if(node->children.begin(), node->children.end(), std::back_inserter(children), is_end);
    if (std::all_of(children.begin(), children.end(), is_leaf)) {
      for (Node* leaf : children) lines += ' ' + label_of(leaf);
    } else {
      for (auto child = children.rbegin(); child != children.rend(); ++child) pending.emplace_back(*child, level + 1);
    }
  }
  return lines;
}

std::string printable(std::string_view text) {
  std::string shown;
  for (const char32_t code : antlrcpp::Utf8::lenientDecode(text)) {
    if (code == '\n' || code == '\r' || code == '\t') {
      shown += code == '\n' ? "\\n" : code == '\r' ? "\\r" : "\\t";
    } else if (code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E)) {
      char escape[8];
      std::snprintf(escape, sizeof escape, "\\u%04x", static_cast<unsigned>(code));
      shown += escape;
    } else {
      antlrcpp::Utf8::encode(&shown, code);
    }
  }
  return shown;
}

}  // namespace the_package
