#pragma once

#include "solver/catalogue/catalogue.h"

// The files of resources/problems. cmake/EmbedProblems.cmake writes the definitions.

namespace nms::embedded {

std::span<const CatalogueEntry> problems();
std::string_view suiteList();

} // namespace nms::embedded
