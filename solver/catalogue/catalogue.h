#pragma once

#include <span>
#include <string_view>

namespace nms {

/// A file of resources/problems, built into the library.
struct CatalogueEntry {
    std::string_view name;  ///< "josephy"
    std::string_view group; ///< "Teaching problems"
    std::string_view text;
    bool isListed = true; ///< false for the benchmark suites' models, which would crowd the picker
};

/// All entries, group by group, in the order to show them.
std::span<const CatalogueEntry> catalogue();

/// The entry of that name, or null.
const CatalogueEntry* findInCatalogue(std::string_view name);

} // namespace nms
