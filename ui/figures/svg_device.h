#pragma once

#include <QPaintDevice>
#include <QSize>

#include <memory>

namespace nms {

/// Paints into an SVG document. QSvgGenerator cannot serve: it writes no clipping, so zoomed curves
/// would spill over their axes.
class SvgDevice : public QPaintDevice {
public:
    /// The document is appended to `output`, and is whole once painting ends.
    SvgDevice(QByteArray& output, QSize size, int dotsPerInch);
    ~SvgDevice() override;

    QPaintEngine* paintEngine() const override;

protected:
    int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;

    QSize m_size;
    int m_dotsPerInch;
    std::unique_ptr<Engine> m_engine;
};

} // namespace nms
