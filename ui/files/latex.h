#pragma once

#include <QString>

namespace nms {

/// Text that LaTeX sets as it reads: special characters are escaped, and the Greek letters,
/// subscripts and signs that pdfLaTeX does not know become mathematics.
QString latexText(const QString& text);

} // namespace nms
