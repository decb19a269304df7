#pragma once

#include "app/files/drawing.h"

#include <cstdint>
#include <span>

namespace stablab {

/// A family of generated instances, as the dialog and `stablab-cli generate` offer it.
struct Family {
    struct Parameter {
        const char* name; ///< The command line's option.
        const char* title;
        int standard;
        int least;
        int most;
    };

    QString name;
    QString title;
    std::vector<Parameter> parameters;
    /// Set for the random families, which also take a seed.
    std::optional<Kind> randomKind;

    /// `values` has one value in range for each parameter. Throws std::invalid_argument if they are incompatible.
    Drawing generate(const std::vector<int>& values, std::uint64_t seed) const;
};

std::span<const Family> allFamilies();

} // namespace stablab
