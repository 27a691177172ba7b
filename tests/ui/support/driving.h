#pragma once

#include "ui/experiment/lab.h"

#include <QWidget>

#include <stdexcept>

class QComboBox;
class QCustomPlot;

// Drives widgets as a user does. A step that cannot be done throws, which fails the test.

namespace nms::test {

/// A catalogue problem from its first start.
Experiment experimentOn(std::string_view name, const Options& options = {});

Experiment experimentOnText(const QString& text, const Options& options = {});

/// Steepest descent that would need millions of steps, cut off after so many.
Experiment longExperiment(int steps);

/// Any warning fails the test, except the offscreen platform's about what it cannot do.
void failOnWarnings();

/// Shows the widget as the active window, at this size.
void showWidget(QWidget& widget, QSize size);

/// Runs the event loop until no job of the lab, or below `views`, is left and plots are redrawn.
void settle(Lab& lab, const QObject* views = nullptr);

/// Presses, moves in a few steps and releases the left button.
void drag(QWidget& widget, QPoint from, QPoint to);
void hover(QWidget& widget, QPoint position);
/// Positive notches turn away from the user, which zooms in.
void turnWheel(QWidget& widget, QPoint position, int notches);
/// Replaces the field's text by typing, then presses Enter.
void enterText(QWidget& field, const QString& text);
/// Opens the list and clicks the first item that starts with the text.
void choose(QComboBox& box, const QString& text);

/// The values of the plot's graph of this name, in the order of its keys.
std::vector<double> graphValues(const QCustomPlot& plot, const QString& name);

/// The text of every visible label.
QString shownText(const QWidget& parent);

/// The visible child of this type whose accessible name, object name or text starts with `name`.
template <typename Widget>
Widget& visibleChild(const QWidget& parent, const QString& name = {})
{
    for (QWidget* child : parent.findChildren<QWidget*>()) {
        auto* widget = dynamic_cast<Widget*>(child);
        if (widget && child->isVisible()
            && (child->accessibleName().startsWith(name) || child->objectName().startsWith(name)
                || child->property("text").toString().startsWith(name)))
            return *widget;
    }
    throw std::runtime_error("No visible widget is named " + name.toStdString());
}

} // namespace nms::test
