#include "ui/landscape/solution_marks.h"

#include "solver/model/ranges.h"
#include "ui/landscape/plane.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

constexpr int fewStars = 12;

double starSize(qsizetype count)
{
    return count > fewStars ? 9 : 15;
}

/// The parts of the window that are undecided, or beyond a box that the search had to choose.
QList<QRectF> undecidedParts(const SolutionList& list, const QRectF& window)
{
    const std::size_t n = list.set.box.size();
    if (n > 2)
        return {};
    QList<QRectF> parts;
    const auto add = [&](const Enclosure& box) {
        const QPointF from(std::max(box.lower[0], window.left()),
                           n == 1 ? window.top() : std::max(box.lower[1], window.top()));
        const QPointF to(std::min(box.upper[0], window.right()),
                         n == 1 ? window.bottom() : std::min(box.upper[1], window.bottom()));
        if (from.x() <= to.x() && from.y() <= to.y())
            parts << QRectF(from, to);
    };
    std::ranges::for_each(list.set.undecidedPatches, add);

    const std::vector<AllowedRange> limits = limitsOf(*list.model->problem);
    for (std::size_t j = 0; j < n; ++j) {
        const Enclosure all{std::vector(n, -infinity), std::vector(n, infinity)};
        Enclosure below = all;
        Enclosure above = all;
        below.upper[j] = list.set.box[j].lower;
        above.lower[j] = list.set.box[j].upper;
        if (limits[j].lower < below.upper[j])
            add(below);
        if (limits[j].upper > above.lower[j])
            add(above);
    }
    return parts;
}

} // namespace

bool showsUndecided(const SolutionList& list, const QRectF& window)
{
    return !undecidedParts(list, window).isEmpty();
}

void drawUndecided(const MapPainter& painter, const SolutionList& list, const QColor& colour)
{
    painter.hatch(undecidedParts(list, painter.frame().window), colour);
}

void Stars::drawListed(const SolutionList& list, const Plane& plane, int chosen)
{
    constexpr int mostLabels = 40;
    const auto positionAt = [&](int k) { return plane.project(list.set.solutions[k].x); };
    const std::optional<int> first = list.placeOf(chosen);
    if (first && draw(positionAt(*first), colourOfSolution(chosen), 1)) {
        m_painter.mark(Mark::Star, colourOfSolution(chosen), 24, positionAt(*first));
        m_painter.label(QString::number(chosen), positionAt(*first), 24, false);
    }
    QList<int> drawn;
    for (int k = 0; k < list.count(); ++k) {
        if (draw(positionAt(k), colourOfSolution(list.numbers[k]), list.count()))
            drawn << k;
    }
    if (list.count() == 1 || drawn.size() > mostLabels)
        return;
    for (const int k : drawn) {
        const QPointF pixel = m_painter.frame().toPixel(positionAt(k));
        const auto isInTheWay = [&](const QPointF& other) {
            return other.x() > pixel.x() && (other - pixel).manhattanLength() < 20;
        };
        // Solutions that fall on one star share its label.
        QStringList numbers;
        for (int other = 0; other < list.count(); ++other) {
            const QPointF apart = m_painter.frame().toPixel(positionAt(other)) - pixel;
            if (other == k || (!drawn.contains(other) && apart.manhattanLength() < 3))
                numbers << QString::number(list.numbers[other]);
        }
        const QString label = numbers.size() > 3 ? numbers.front() + ", …" : numbers.join(", ");
        m_painter.label(label, positionAt(k), starSize(list.count()),
                        std::ranges::any_of(m_taken, isInTheWay));
    }
}

bool Stars::draw(const QPointF& position, const QColor& colour, qsizetype count)
{
    constexpr int mostStars = 400;
    const QPointF pixel = m_painter.frame().toPixel(position);
    const auto isNear = [&](const QPointF& other) {
        return (other - pixel).manhattanLength() < (count > fewStars ? starSize(count) : 3);
    };
    if (!m_painter.frame().shows(position) || m_taken.size() == mostStars
        || std::ranges::any_of(m_taken, isNear))
        return false;
    m_painter.mark(Mark::Star, colour, starSize(count), position);
    m_taken << pixel;
    return true;
}

} // namespace nms
