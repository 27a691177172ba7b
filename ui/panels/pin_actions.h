#pragma once

#include <QList>

class QAction;
class QObject;

namespace nms {

class Document;

/// Pin this run, which comes first; pin all stabilizations; pin Algorithms 1–3; remove all pins.
QList<QAction*> pinActions(Document& document, QObject* parent);

} // namespace nms
