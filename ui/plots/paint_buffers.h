#pragma once

#include "ui/theme/theme.h"

#include <QPicture>
#include <qcustomplot.h>

// QCustomPlot's own buffers are transparent pictures of the whole plot, which it clears and blends
// at every frame. These two take their places, and cost one fill and one copy between them.

namespace nms {

/// Holds every layer but the overlay, on the theme's canvas.
class CanvasBuffer : public QCPPaintBufferPixmap {
public:
    using QCPPaintBufferPixmap::QCPPaintBufferPixmap;

    void clear(const QColor& /*colour*/) override { mBuffer.fill(theme().canvas); }
    bool lacksMemory() const { return mBuffer.isNull(); }
};

/// Holds the overlay, which is mostly empty, as a record of what was drawn.
class OverlayBuffer : public QCPAbstractPaintBuffer {
public:
    using QCPAbstractPaintBuffer::QCPAbstractPaintBuffer;

    QCPPainter* startPainting() override { return new QCPPainter(&m_record); }
    void draw(QCPPainter* painter) const override { painter->drawPicture(0, 0, m_record); }
    void clear(const QColor& /*colour*/) override { m_record = QPicture(); }

private:
    void reallocateBuffer() override { setInvalidated(); }

    QPicture m_record;
};

} // namespace nms
