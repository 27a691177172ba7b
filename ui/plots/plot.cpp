#include "ui/plots/plot.h"

#include "ui/plots/paint_buffers.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/plots/tickers.h"
#include "ui/theme/appearance.h"
#include "ui/theme/theme.h"

namespace nms {

Plot::Plot(const QString& title, QWidget* parent)
    : QCustomPlot(parent), m_heading(new PlotHeading(*this, title))
{
    setAccessibleName(title);
    setFocusPolicy(Qt::NoFocus);
    // Qt strokes a long polyline with a wide pen forty times slower than its segments one by one.
    setPlottingHint(QCP::phFastPolylines);
    setPlottingHint(QCP::phImmediateRefresh, false); // all plots reach the screen in one pass
    setAutoAddPlottableToLegend(false);
    setAttribute(Qt::WA_OpaquePaintEvent);
    mPaintBuffers = {QSharedPointer<CanvasBuffer>::create(size(), bufferDevicePixelRatio()),
                     QSharedPointer<OverlayBuffer>::create(size(), bufferDevicePixelRatio())};
    mPaintBuffers.front()->clear({});

    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, m_heading);
    plotLayout()->setRowSpacing(0);
    plotLayout()->setMargins({12, 4, 12, 4});
    axisRect()->setMinimumMargins({0, 4, 2, 0});
    axisRect()->setMinimumSize(20, 20);
    xAxis->setTicker(QSharedPointer<NumberTicker>::create());
    yAxis->setTicker(QSharedPointer<NumberTicker>::create());

    auto* cover =
        new Sketch(*this, "overlay", [this](QPainter& painter) { drawPlaceholder(painter); });
    cover->setObjectName("placeholder");
}

void Plot::invalidate()
{
    m_isStale = true;
    if (!isVisible() || std::exchange(m_isQueued, true))
        return;
    QTimer::singleShot(0, this, [this] {
        QCoreApplication::sendPostedEvents(nullptr,
                                           QEvent::LayoutRequest); // it may change our size
        m_isQueued = false;
        if (m_isStale && isVisible())
            replot();
    });
}

void Plot::redrawOverlay()
{
    if (!m_isStale)
        layer("overlay")->replot();
}

double Plot::unit() const
{
    return std::max(1.0, font().pointSizeF() / usualPointSize);
}

QPen Plot::linePen(const QColor& colour, double width, Qt::PenStyle style) const
{
    return {colour, width * unit(), style, Qt::RoundCap, Qt::RoundJoin};
}

QFont Plot::smallFont() const
{
    QFont small = font();
    small.setPointSizeF(0.92 * small.pointSizeF());
    small.setStyleStrategy(QFont::PreferNoShaping); // kerning would take a fifth of a redraw
    return small;
}

void Plot::paintFigure(QCPPainter& painter, QSize size, FigureStyle style)
{
    const QScopedValueRollback whileDrawn(m_figure, std::optional(style));
    setBackground(theme().canvas);
    toPainter(&painter, size.width(), size.height());
    invalidate(); // the layout must be that of the screen again
}

bool Plot::lacksMemory() const
{
    return isVisible() && !size().isEmpty()
           && mPaintBuffers.front().staticCast<CanvasBuffer>()->lacksMemory();
}

void Plot::updateLayout()
{
    m_isStale = false;
    for (const QCPAxisRect* rect : axisRects()) {
        for (QCPAxis* axis : rect->axes())
            style(*axis);
    }
    refresh();
    if (!m_placeholder.isEmpty()) // to the top of its layer, over what subclasses have put there
        findChild<QCPLayerable*>("placeholder")->setLayer("overlay");
    QCustomPlot::updateLayout();
}

void Plot::paintEvent(QPaintEvent* /*event*/)
{
    if (mPaintBuffers.front()->size() != size())
        replot();
    QCPPainter painter(this);
    if (lacksMemory())
        painter.fillRect(rect(), theme().canvas);
    for (const auto& buffer : std::as_const(mPaintBuffers))
        buffer->draw(&painter);
}

void Plot::changeEvent(QEvent* event)
{
    QCustomPlot::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        invalidate();
}

// A splitter shrinks a hidden pane to nothing, and QCustomPlot would complain of that.
void Plot::resizeEvent(QResizeEvent* event)
{
    if (event->size().isEmpty())
        return;
    if (isVisible()) { // a new verdict changes the size and the run, and one redraw serves both
        setViewport(rect());
        invalidate();
    } else {
        QCustomPlot::resizeEvent(event);
    }
}

void Plot::showEvent(QShowEvent* event)
{
    QCustomPlot::showEvent(event);
    if (m_isStale)
        replot(rpQueuedRefresh);
}

void Plot::style(QCPAxis& axis) const
{
    axis.setBasePen(QPen(theme().line, 0));
    axis.setTickPen(Qt::NoPen);
    axis.setTickLength(0);
    axis.setSubTicks(false);
    axis.setTickLabelColor(theme().muted);
    axis.setTickLabelFont(smallFont());
    axis.setLabelColor(theme().muted);
    axis.setLabelFont(smallFont());
    axis.setLabelPadding(axis.orientation() == Qt::Vertical ? 5 : 2);
    axis.setPadding(0);
    axis.grid()->setPen(QPen(theme().grid, 0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

void Plot::drawPlaceholder(QPainter& painter) const
{
    if (m_placeholder.isEmpty())
        return;
    QRect area = viewport();
    area.setTop(m_heading->outerRect().bottom());
    painter.fillRect(area, theme().canvas);
    painter.setFont(font());
    painter.setPen(theme().muted);
    painter.drawText(area.adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     m_placeholder);
}

} // namespace nms
