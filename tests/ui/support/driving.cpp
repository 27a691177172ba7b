#include "tests/ui/support/driving.h"

#include "solver/catalogue/catalogue.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QTest>
#include <qcustomplot.h>

namespace nms::test {
namespace {

void sendMove(QWidget& widget, QPoint position, Qt::MouseButtons held)
{
    QMouseEvent move(QEvent::MouseMove, position, widget.mapToGlobal(position), Qt::NoButton, held,
                     Qt::NoModifier);
    QApplication::sendEvent(&widget, &move);
}

} // namespace

Experiment experimentOn(std::string_view name, const Options& options)
{
    const CatalogueEntry* entry = findInCatalogue(name);
    if (!entry)
        throw std::runtime_error("The catalogue has no " + std::string(name));
    return {.setup = {.problem = ProblemSource::from(*entry), .options = options}};
}

Experiment experimentOnText(const QString& text, const Options& options)
{
    return {.setup = {.problem = {.name = "typed", .text = text}, .options = options}};
}

Experiment longExperiment(int steps)
{
    return experimentOnText("x = 0; y/10000 = 0",
                            {.method = Method::SteepestDescent, .maxSteps = steps});
}

void failOnWarnings()
{
    QTest::failOnWarning(QRegularExpression("^(?!This plugin does not support)"));
}

void showWidget(QWidget& widget, QSize size)
{
    widget.resize(size);
    widget.show();
    widget.activateWindow();
    if (!QTest::qWaitForWindowActive(&widget))
        throw std::runtime_error("The window did not become active");
}

void settle(Lab& lab, const QObject* views)
{
    // A redraw can start a job, and a job's end a redraw, so idleness must last a few rounds.
    int idleRounds = 0;
    const auto hasSettled = [&] {
        const bool isBusy = JobSlot::anyBusy(lab) || (views && JobSlot::anyBusy(*views));
        idleRounds = isBusy ? 0 : idleRounds + 1;
        return idleRounds > 3;
    };
    if (!QTest::qWaitFor(hasSettled, 240'000))
        throw std::runtime_error("The jobs did not end");
}

void drag(QWidget& widget, QPoint from, QPoint to)
{
    constexpr int moves = 5;
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int i = 1; i <= moves; ++i) {
        sendMove(widget, from + (to - from) * i / moves, Qt::LeftButton);
        QApplication::processEvents();
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

void hover(QWidget& widget, QPoint position)
{
    sendMove(widget, position, Qt::NoButton);
}

void turnWheel(QWidget& widget, QPoint position, int notches)
{
    QWheelEvent wheel(position, widget.mapToGlobal(position), {}, {0, 120 * notches}, Qt::NoButton,
                      Qt::NoModifier, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&widget, &wheel);
}

void enterText(QWidget& field, const QString& text)
{
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

void choose(QComboBox& box, const QString& text)
{
    const int row = box.findText(text, Qt::MatchStartsWith);
    if (row < 0)
        throw std::runtime_error("No item starts with " + text.toStdString());
    box.showPopup();
    QAbstractItemView& list = *box.view();
    const QModelIndex item = list.model()->index(row, 0);
    list.scrollTo(item);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(item).center());
    box.hidePopup();
}

std::vector<double> graphValues(const QCustomPlot& plot, const QString& name)
{
    for (int i = 0; i < plot.graphCount(); ++i) {
        if (plot.graph(i)->name() != name || !plot.graph(i)->visible())
            continue;
        std::vector<double> values;
        for (const QCPGraphData& point : *plot.graph(i)->data())
            values.push_back(point.value);
        return values;
    }
    throw std::runtime_error("No graph is named " + name.toStdString());
}

QString shownText(const QWidget& parent)
{
    QStringList texts;
    for (const QLabel* label : parent.findChildren<QLabel*>()) {
        if (label->isVisible())
            texts << label->text();
    }
    return texts.join('\n');
}

} // namespace nms::test
