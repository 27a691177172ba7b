#include "ui/editor/language_card.h"

#include "ui/editor/code_edit.h"
#include "ui/editor/highlighter.h"

#include <QAbstractTextDocumentLayout>

namespace nms {
namespace {

constexpr auto languageSample = R"(# Equations alone will do.
x^2 + a*y = 9
if(x < 0, -x, x) = 2y
# exp ln log10 sqrt abs sign min max
# sin cos tan atan2 asin sinh … pi e

param n = 3            # a constant
param a = 2 in 0..5    # with a slider
param c = [5, 3, 8]    # a vector
var x, y               # unknowns
var q[1..n] >= 0       # with a bound
let Q = sum(i in 1..n, q[i])

# Complementarity: q ≥ 0, F ≥ 0, q·F = 0
q[i] perp Q - c[i]  for i in 1..n

start: x = 1, y = 2, q = 0
view: x = -4..4, y = -4..4)";

} // namespace

LanguageCard::LanguageCard() : QPlainTextEdit(QString::fromUtf8(languageSample))
{
    setAccessibleName("The language at a glance");
    setReadOnly(true);
    setFocusPolicy(Qt::ClickFocus);
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    viewport()->setAutoFillBackground(false);
    new Highlighter(*this);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
}

QSize LanguageCard::sizeHint() const
{
    return {300, heightOfRows(*this, document()->lineCount())};
}

QSize LanguageCard::minimumSizeHint() const
{
    return {120, sizeHint().height()};
}

} // namespace nms
