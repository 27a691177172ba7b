#include "solver/catalogue/catalogue.h"

#include "solver/catalogue/embedded.h"

#include <algorithm>

namespace nms {

std::span<const CatalogueEntry> catalogue()
{
    return embedded::problems();
}

const CatalogueEntry* findInCatalogue(std::string_view name)
{
    const auto found = std::ranges::find(catalogue(), name, &CatalogueEntry::name);
    return found == catalogue().end() ? nullptr : &*found;
}

} // namespace nms
