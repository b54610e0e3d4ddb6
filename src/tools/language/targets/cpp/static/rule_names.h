// Generated: do not edit.
#pragma once

namespace the_package {

/// What the grammar calls each rule, by its index.
inline constexpr const char* rule_names[] = {
    THE_RULE_NAMES,
};

}  // namespace the_package
