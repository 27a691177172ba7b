#include "ui/plots/sketch.h"

namespace nms {

Sketch::Sketch(QCustomPlot& plot, const QString& layerName, Paint paint)
    : QCPLayerable(&plot, layerName), m_paint(std::move(paint))
{
}

Sketch::Sketch(QCPAxisRect& area, const QString& layerName, Paint paint)
    : QCPLayerable(area.parentPlot(), layerName, &area), m_area(&area), m_paint(std::move(paint))
{
}

QRect Sketch::clipRect() const
{
    return m_area ? m_area->rect() : QCPLayerable::clipRect();
}

void Sketch::applyDefaultAntialiasingHint(QCPPainter* painter) const
{
    painter->setAntialiasing(true);
}

void Sketch::draw(QCPPainter* painter)
{
    m_paint(*painter);
}

} // namespace nms
