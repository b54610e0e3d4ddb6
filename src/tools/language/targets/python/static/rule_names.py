"""What the grammar calls each rule, by its index. Generated: do not edit."""

RULE_NAMES = (
    THE_RULE_NAMES,
)
