#pragma once

#include "ui/theme/icons.h"

class QPushButton;
class QTableView;
class QToolButton;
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

} // namespace nms
