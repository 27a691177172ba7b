#pragma once

#include <qcustomplot.h>

namespace nms {

class Document;

/// The stretch of the step axis in view. It is kept in the view entry "zoom", as [from, to].
class StepZoom {
public:
    explicit StepZoom(Document& document) : m_document(document) {}

    void setLastStep(int lastStep) { m_lastStep = lastStep; }

    /// Always within the run, whatever the entry holds.
    QCPRange range() const;
    bool isZoomed() const { return range().size() < whole().size(); }

    /// A factor below 1 zooms in. The step `fixed` stays where it is.
    void scale(double factor, double fixed);
    void show(const QCPRange& steps);
    /// Pans, if need be, to bring the step into view.
    void reveal(int step);
    void reset();

private:
    QCPRange whole() const;
    QCPRange fitted(const QCPRange& steps) const;

    Document& m_document;
    int m_lastStep = 0;
};

} // namespace nms
