#pragma once

#include "solver/studies/tuning.h"
#include "ui/plots/plot.h"

namespace nms {

class Search;

/// Bars for the starts solved and the cost, before and after a search: on the starts that it tuned
/// on, and on unseen ones.
class GainPlot : public Plot {
public:
    explicit GainPlot(const Search& search);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void refresh() override;

private:
    /// One bar: how much of its room it fills, and its number.
    struct Bar {
        double share = 0;
        QString text;
    };

    void drawBars(QPainter& painter, const Tuning& tuning) const;
    void drawPair(QPainter& painter, const QRectF& room, const Bar& before, const Bar& after) const;

    const Search& m_search;
};

} // namespace nms
