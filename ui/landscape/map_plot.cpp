#include "ui/landscape/map_plot.h"

#include "ui/experiment/lab.h"
#include "ui/experiment/solution_search.h"
#include "ui/experiment/text.h"
#include "ui/landscape/map_key.h"
#include "ui/landscape/map_view.h"
#include "ui/plots/sketch.h"
#include "ui/plots/tickers.h"

namespace nms {
namespace {

/// About how many characters the tick labels of a range take. Measuring the labels themselves would
/// make the map change its size as it is panned.
int labelLength(double from, double to)
{
    const double magnitude = std::max(std::abs(from), std::abs(to));
    const int whole = std::max(1, qFloor(std::log10(magnitude)) + 1);
    const int decimals = std::max(0, -qFloor(std::log10((to - from) / 6)));
    return std::clamp(1 + whole + (decimals > 0 ? 1 + decimals : 0), 3, 12);
}

void showWindow(QCPAxisRect& area, const MapFrame& frame, int labelWidth, int lineHeight)
{
    QCPAxis& across = *area.axis(QCPAxis::atBottom);
    QCPAxis& up = *area.axis(QCPAxis::atLeft);
    across.setRange(frame.window.left(), frame.window.right());
    up.setRange(frame.window.top(), frame.window.bottom());
    across.ticker()->setTickCount(std::clamp(frame.area.width() / (labelWidth + 40), 2, 8));
    up.ticker()->setTickCount(std::clamp(frame.area.height() / (3 * lineHeight), 2, 8));
    for (QCPAxis* axis : {&across, &up}) {
        axis->ticker()->setTickStepStrategy(QCPAxisTicker::tssReadability);
        axis->setTickLabelPadding(3);
        axis->setLabelPadding(axis == &up ? 5 : 0);
        axis->grid()->setVisible(false);
    }
}

} // namespace

MapPlot::MapPlot(const QString& title, Lab& lab)
    : Plot(title),
      m_lab(lab),
      m_key(new MapKey(*this)),
      m_secondArea(new QCPAxisRect(this)),
      m_input(*this, lab.document())
{
    // Not by a click, or the arrow keys would stop stepping through the run after every drag.
    setFocusPolicy(Qt::TabFocus);
    setAccessibleDescription("Arrow keys move the start; with Shift they pan. Plus and minus zoom, "
                             "and 0 resets the view.");
    plotLayout()->addElement(2, 0, m_key);
    axisRect()->insetLayout()->setMargins({});
    axisRect()->insetLayout()->addElement(m_secondArea, QRectF());
    m_secondArea->axis(QCPAxis::atBottom)->setTicker(QSharedPointer<NumberTicker>::create());
    m_secondArea->axis(QCPAxis::atLeft)->setTickLabels(false);

    for (const int side : {0, 1}) {
        QCPAxisRect& area = side == 0 ? *axisRect() : *m_secondArea;
        area.setAutoMargins(QCP::msNone);
        area.setMargins({});
        area.setMinimumSize(1, 1);
        new Sketch(area, "main", [this, side](QCPPainter& painter) {
            if (side >= sides())
                return;
            paint(painter, side);
            m_input.paintStart(painter, side);
        });
    }
    new Sketch(*this, "overlay", [this](QCPPainter& painter) { m_input.paintOverlay(painter); });

    connect(&lab.runner(), &Runner::changed, this, &Plot::invalidate);
    // Every edit touches the playback. A drag has no time to redraw for that and for the new run.
    connect(&lab.playback(), &Playback::changed, this, [this, shown = std::pair(0, 0)]() mutable {
        const std::pair now(m_lab.playback().step(), m_lab.playback().lastShownStep());
        if (std::exchange(shown, now) != now)
            invalidate();
    });
    connect(&lab.solutionSearch(), &SolutionSearch::listChanged, this, &Plot::invalidate);
    connect(&lab.pinnedRuns(), &PinnedRuns::changed, this, &Plot::invalidate);
    connect(&lab.document(), &Document::viewEntryChanged, this, &Plot::invalidate);
}

void MapPlot::hideTitle()
{
    heading().setTitle({});
}

int MapPlot::chosenSolution() const
{
    return view_entry::solution.integerIn(m_lab.document().view());
}

QRectF MapPlot::withSolutions(const Scene& scene, const SolutionList* list) const
{
    constexpr int mostHeld = 12;
    if (list == nullptr)
        return scene.home;
    const bool holdsOthers = list->count() <= mostHeld && scene.model->problem->size() <= 2
                             && !writtenWindow(*scene.model, scene.plane);
    // One that is far away would shrink the path to a dot.
    const double reach = 8 * std::max({scene.home.width(), scene.home.height(), 2.0});
    QList<QPointF> points;
    for (int k = 0; k < list->count(); ++k) {
        QPointF point = scene.plane.project(list->set.solutions[k].x);
        if (scene.plane.isLine())
            point.setY(scene.home.center().y());
        const bool isWanted =
            list->numbers[k] == chosenSolution()
            || (holdsOthers && QLineF(point, scene.home.center()).length() < reach);
        if (isWanted && !scene.home.contains(point))
            points << point;
    }
    return points.isEmpty() ? scene.home : windowHolding(scene.home, points);
}

QString MapPlot::positionText(const QPointF& position) const
{
    const QPointF shown = frame().rounded(position);
    const Plane& plane = m_scene->plane;
    const QString x = displayText(shown.x(), 12);
    const QString y = displayText(shown.y(), 12);
    if (plane.isOfPath())
        return "(" + x + ", " + y + ")";
    const QString across = plane.title(Qt::Horizontal, *m_scene->model->problem) + " = " + x;
    const QString up = plane.title(Qt::Vertical, *m_scene->model->problem) + " = " + y;
    return plane.isLine() ? across : across + ", " + up;
}

void MapPlot::setStart(std::vector<double> start, const QString& label, bool isRepeated)
{
    Document& document = m_lab.document();
    const Plane plane = m_scene->plane;
    const std::optional<QRectF> written = writtenWindow(*m_scene->model, plane);
    const bool homeStays = written == m_scene->home && written->contains(plane.project(start));
    if (!homeStays && !plane.isOfPath() && !chosenWindow(document, plane))
        chooseWindow(document, plane, m_scene->home, WindowScope::ShownMap);
    document.edit(
        label, [&](Experiment& experiment) { experiment.setup.start.custom = std::move(start); },
        isRepeated ? Document::Merge::InBurst : Document::Merge::InGesture);
}

bool MapPlot::event(QEvent* event)
{
    return m_input.take(*event) || Plot::event(event);
}

std::function<void()> MapPlot::redraw()
{
    return [this] { replot(rpQueuedRefresh); };
}

void MapPlot::refresh()
{
    setPlaceholder(m_lab.runner().run() ? "" : "The map appears once there is a run.");
    // Enough for a placeholder to cover the axes. For a map, arrange() sets them anew.
    axisRect()->setMargins({0, fontMetrics().height() / 2, 0, 0});
    m_scene = m_lab.runner().run() ? compose() : std::nullopt;
}

void MapPlot::updateLayout()
{
    Plot::updateLayout();
    m_secondArea->setVisible(sides() == 2);
    if (!m_scene)
        return;
    arrange();
    QCustomPlot::updateLayout(); // NOLINT(bugprone-parent-virtual-call): again, without a refresh
    if (!isFigure())
        request();
}

void MapPlot::arrange()
{
    const Problem& problem = *m_scene->model->problem;
    const bool isLine = m_scene->plane.isLine();
    xAxis->setLabel(m_scene->plane.title(Qt::Horizontal, problem));
    yAxis->setLabel(isLine ? m_scene->heightTitle : m_scene->plane.title(Qt::Vertical, problem));

    m_secondArea->axis(QCPAxis::atBottom)->setLabel(xAxis->label());

    const QRect outer = axisRect()->outerRect();
    const QRect room = outer.marginsRemoved(axisMargins());
    const int gap = sides() == 2 ? qRound(22 * unit()) : 0;
    QSize size = QSize((room.width() - gap) / sides(), room.height()).expandedTo({8, 8});

    // A figure of another shape shows what the screen does, since that is what has been computed.
    const bool keepsWindow = isFigure() && frame().area.isValid();
    if (keepsWindow && !isLine)
        size = frame().area.size().scaled(size, Qt::KeepAspectRatio).expandedTo({8, 8});
    const QRectF window = keepsWindow || isDraggingStart() ? frame().window : windowFor(size);

    const int spare = room.width() - sides() * size.width() - gap;
    const QRect area(room.topLeft() + QPoint(spare / 2, (room.height() - size.height()) / 2), size);
    m_frames = {{{window, area}, {window, area.translated(size.width() + gap, 0)}}};
    axisRect()->setMargins({area.left() - outer.left(), area.top() - outer.top(),
                            outer.right() - area.right(), outer.bottom() - area.bottom()});
    axisRect()->insetLayout()->setInsetRect(axisRect()->insetLayout()->elementCount() - 1,
                                            {1 + (gap + 0.5) / size.width(), 0, 1, 1});

    const QFontMetrics metrics(smallFont());
    const int labelWidth =
        labelLength(window.left(), window.right()) * metrics.horizontalAdvance('0');
    showWindow(*axisRect(), frame(0), labelWidth, metrics.height());
    showWindow(*m_secondArea, frame(1), labelWidth, metrics.height());
}

QMargins MapPlot::axisMargins() const
{
    const QFontMetrics metrics(smallFont());
    const QRectF window = chosenWindow(m_lab.document(), m_scene->plane).value_or(m_scene->home);
    // Over a line the heights come from a worker, whose question must not depend on its answer.
    const int length = m_scene->plane.isLine() ? 6 : labelLength(window.top(), window.bottom());
    int left = length * metrics.horizontalAdvance('0') + metrics.height() + 8;
    if (isDraggingStart() && !isFigure())
        left = frame().area.left() - axisRect()->outerRect().left();
    return {left, m_scene->captionHeight + 2, 4, 2 * metrics.height() + 4};
}

QRectF MapPlot::windowFor(const QSize& size) const
{
    const Document& document = m_lab.document();
    QRectF window = chosenWindow(document, m_scene->plane).value_or(m_scene->home);
    if (m_scene->plane.isLine()) {
        const Range heights = m_scene->heights;
        return {window.left(), heights.from, window.width(), heights.to - heights.from};
    }
    if (!document.view(view_entry::equalScale))
        return window;
    const QPointF middle = window.center();
    window.setSize(QSizeF(size).scaled(window.size(), Qt::KeepAspectRatioByExpanding));
    window.moveCenter(middle);
    return window;
}

} // namespace nms
