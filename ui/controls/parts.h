#pragma once

#include "ui/theme/icons.h"

class QComboBox;
class QLayout;
class QPushButton;
class QTableView;
class QToolButton;
class QVariant;
class QWidget;

// Qt's own widgets, set up the way that the window uses them.

namespace nms {

/// A hairline between two areas.
QWidget* divider(Qt::Orientation orientation = Qt::Horizontal);

/// A button with an icon alone. The name is its tooltip and what a screen reader says.
QToolButton* iconButton(Glyph glyph, const QString& name);

/// A button that looks like a link, for an action of second rank.
QPushButton* linkButton(const QString& text);

/// Puts the widget on the canvas colour, as plots and tables are.
void useCanvas(QWidget& widget);

/// Frameless and without a grid, with rows of one height that are selected whole.
void styleTable(QTableView& table);

/// For Qt::TextAlignmentRole: numbers to the right, words to the left.
QVariant cellAlignment(bool isNumeric);

/// A heading with a control at its right.
QLayout* headingRow(const QString& title, QWidget* control);

/// A combo box that its longest item does not widen.
QComboBox* narrowComboBox(const QString& accessibleName);

/// Makes Tab follow the layouts, and not the order in which the widgets were made.
void chainTabOrder(QWidget& root);

} // namespace nms
