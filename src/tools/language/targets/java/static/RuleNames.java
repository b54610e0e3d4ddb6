package thepackage;

/** What the grammar calls each rule. Generated: do not edit. */
final class RuleNames {
  static final String[] BY_INDEX = {
    THE_RULE_NAMES,
  };

  private RuleNames() {}
}
