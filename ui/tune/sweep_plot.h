#pragma once

#include "ui/plots/plot.h"
#include "ui/tune/sweeps.h"

namespace nms {

/// A picture of sweeps whose cells can be pointed at and adopted, by mouse or by keyboard.
class SweepPlot : public Plot {
public:
    /// The middle of the cell, in pixels.
    virtual QPointF positionOf(SweepSpot spot) const = 0;

protected:
    /// It shows `count` of the sweeps, from `first` on.
    SweepPlot(const QString& title, Sweeps& sweeps, int first, int count);

    virtual std::optional<SweepSpot> spotAt(const QPointF& position) const = 0;
    virtual SweepSpot moved(SweepSpot spot, int right, int up) const = 0;
    virtual void drawCursor(QPainter& painter, SweepSpot spot) const = 0;

    /// Its own sweeps; none if there are none, or if they have another number of axes.
    std::span<const SweepResult> shown(std::size_t axes) const;
    virtual bool hasPicture() const = 0;

    Sweeps& sweeps() const { return m_sweeps; }
    int firstSweep() const { return m_first; }

    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    std::optional<SweepSpot> ownSpot() const;
    SweepSpot currentSpot() const;
    QStringList calloutLines(SweepSpot spot) const;
    void showSpot();

    Sweeps& m_sweeps;
    int m_first;
    int m_count;
};

} // namespace nms
