#pragma once

#include <qcustomplot.h>

#include <optional>

namespace nms {

class PlotHeading;

/// How a figure differs from the screen.
struct FigureStyle {
    bool hasCursor = false; ///< it marks the selected step
    bool isFrame = false;   ///< it is one of a film, whose axes hold still
};

/// The base of every plot. It follows the theme and the font, and redraws lazily. All that it
/// shows is drawn by QCustomPlot, so any plot can be exported as a figure, at any size.
class Plot : public QCustomPlot {
    Q_OBJECT

public:
    /// The title heads the plot and names it to screen readers and in the Export menu.
    explicit Plot(const QString& title, QWidget* parent = nullptr);

    /// Redraws once control returns to the event loop or, if hidden, when next shown.
    void invalidate();

    /// Redraws the "overlay" layer alone, unless the whole plot is about to be.
    void redrawOverlay();

    /// 1 at the usual font size. Lines and marks grow with it, as in presentation mode.
    double unit() const;

    QPen linePen(const QColor& colour, double width = 1.8,
                 Qt::PenStyle style = Qt::SolidLine) const;

    /// The font of tick labels, legends and notes.
    QFont smallFont() const;

    /// Whether it is being drawn for a file, and not for the screen.
    bool isFigure() const { return m_figure.has_value(); }
    bool isFrame() const { return m_figure && m_figure->isFrame; }
    bool showsCursor() const { return !m_figure || m_figure->hasCursor; }
    void paintFigure(QCPPainter& painter, QSize size, FigureStyle style = {});

    /// Whether it is blank on screen, for want of memory for its pixels.
    bool lacksMemory() const;

    QSize sizeHint() const override { return {360, 260}; }
    QSize minimumSizeHint() const override { return {160, 110}; }

protected:
    /// Sets data, ranges and pens from the present state and theme. It runs before each layout,
    /// for the screen or for a figure; viewport() is the size being drawn.
    virtual void refresh() = 0;

    /// The title and legend above axisRect().
    PlotHeading& heading() { return *m_heading; }

    /// Shows a sentence in place of the plot, for when there is nothing to draw; empty to end that.
    void setPlaceholder(const QString& text) { m_placeholder = text; }

    void updateLayout() override;
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void style(QCPAxis& axis) const;
    void drawPlaceholder(QPainter& painter) const;

    PlotHeading* m_heading;
    QString m_placeholder;
    bool m_isStale = true;
    bool m_isQueued = false;
    std::optional<FigureStyle> m_figure;
};

} // namespace nms
