#include "ui/inspector/memory_plot.h"

#include "ui/experiment/lab.h"
#include "ui/experiment/text.h"
#include "ui/inspector/step_copy.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {

MemoryPlot::MemoryPlot(Lab& lab) : InspectorPlot("Memory", lab)
{
    xAxis->setLabel("step");
    xAxis->grid()->setVisible(false);
    yAxis->setLabel("θ");
    yAxis->setTicker(QSharedPointer<DecadeTicker>::create());
}

void MemoryPlot::refresh()
{
    m_bars.clear();
    heading().setLegend({});
    const StepRecord* step = lab().selectedStep();
    if (!step || step->delta == infinity) {
        setPlaceholder(step ? "With no stabilization nothing is checked, so there is no memory."
                            : whyNoVectors(step));
        return;
    }
    setPlaceholder({});

    const std::shared_ptr<const Run> run = lab().runner().run();
    const int number = lab().playback().step();
    const Memory memory = memoryAt(*run, number);
    for (const int entry : memory.forgotten)
        m_bars.push_back({entry, run->steps[entry].theta, Role::Forgotten});
    const std::size_t stride = 1 + memory.held.size() / 300; // no more bars than can be seen
    for (std::size_t i = 0; i < memory.held.size(); ++i) {
        const int entry = memory.held[i];
        if (entry == memory.setter || i % stride == 0)
            m_bars.push_back({entry, run->steps[entry].theta,
                              entry == memory.setter ? Role::Setter : Role::Held});
    }
    if (!step->entersMemory)
        m_bars.push_back({number, step->theta, Role::Present});
    m_reference = step->W;
    fitAxes();

    std::vector<LegendEntry> entries{{.text = "W", .line = linePen(theme().reference)}};
    const QStringList names{"forgotten", "held", "sets W", "this step"};
    for (const Role role : {Role::Setter, Role::Held, Role::Forgotten, Role::Present}) {
        if (std::ranges::count(m_bars, role, &Bar::role) > 0)
            entries.push_back({names[static_cast<int>(role)],
                               role == Role::Present ? Mark::Ring : Mark::Square, colourOf(role)});
    }
    heading().setLegend(std::move(entries));
}

void MemoryPlot::fitAxes()
{
    const auto level = [](double theta) { return std::clamp(std::log10(theta), -320.0, 308.0); };
    QCPRange range(level(m_reference), level(m_reference));
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    const int count = static_cast<int>(m_bars.size());
    const int labelWidth =
        fontMetrics().horizontalAdvance(QString::number(m_bars.back().step)) + 12;
    const int stride = 1 + count * labelWidth / std::max(1, viewport().width() - 80);
    for (int i = 0; i < count; ++i) {
        if (m_bars[i].theta > 0 && m_bars[i].theta < infinity)
            range.expand(level(m_bars[i].theta));
        if (i % stride == 0)
            ticker->addTick(i, QString::number(m_bars[i].step));
    }
    const double span = range.size() > 0 ? std::max(range.size(), 1e-4) : 2;
    yAxis->setRange(range.lower - 0.25 * span, range.upper + 0.2 * span);
    xAxis->setTicker(ticker);
    xAxis->setRange(-0.6, std::max(count, 4) - 0.4);
}

QColor MemoryPlot::colourOf(Role role)
{
    if (role == Role::Forgotten)
        return theme().tint(theme().muted, 0.3);
    return role == Role::Setter ? theme().reference : theme().accent;
}

void MemoryPlot::paint(QCPPainter& painter) const
{
    if (m_bars.empty())
        return;
    painter.setPen(linePen(theme().reference));
    painter.drawLine(QLineF(pixelAt(xAxis->range().lower, std::log10(m_reference)),
                            pixelAt(xAxis->range().upper, std::log10(m_reference))));

    const double slot = axisRect()->width() / xAxis->range().size();
    const double width = std::min(0.62 * slot, 44 * unit());
    painter.setFont(smallFont());
    for (int i = 0; i < std::ssize(m_bars); ++i) {
        const Bar& bar = m_bars[i];
        const QPointF top = pixelAt(
            i, std::clamp(std::log10(bar.theta), yAxis->range().lower, yAxis->range().upper));
        if (bar.role == Role::Present) {
            painter.setPen(linePen(theme().accent, 1, Qt::DotLine));
            painter.drawLine(QLineF(top, QPointF(top.x(), axisRect()->bottom())));
            mark(painter, Mark::Ring, theme().accent, 10, top);
        } else {
            painter.fillRect(
                QRectF(top - QPointF(width / 2, 0), QSizeF(width, axisRect()->height())),
                colourOf(bar.role));
        }

        const QString value = displayText(bar.theta);
        const int textWidth = QFontMetrics(smallFont()).horizontalAdvance(value);
        painter.setPen(bar.role == Role::Forgotten ? theme().muted : theme().ink);
        if (textWidth < slot - 2 || bar.role == Role::Setter)
            painter.drawText(
                QPointF(std::max<double>(axisRect()->left(), top.x() - textWidth / 2.0),
                        top.y() - 7 * unit()),
                value);
    }
}

const MemoryPlot::Bar* MemoryPlot::barAt(const QPointF& pixel) const
{
    const int index = qRound(xAxis->pixelToCoord(pixel.x()));
    const bool isOnOne =
        axisRect()->rect().contains(pixel.toPoint()) && index >= 0 && index < std::ssize(m_bars);
    return isOnOne ? &m_bars[index] : nullptr;
}

QStringList MemoryPlot::describe(const QPointF& pixel) const
{
    const Bar* bar = barAt(pixel);
    if (!bar)
        return {};
    return {QString("Step %1").arg(bar->step), "θ\t" + displayText(bar->theta, 6),
            "W\t" + displayText(m_reference, 6)};
}

void MemoryPlot::mousePressEvent(QMouseEvent* event)
{
    if (const Bar* bar = barAt(event->position()); bar && event->button() == Qt::LeftButton)
        lab().playback().select(bar->step);
}

} // namespace nms
