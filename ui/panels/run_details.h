#pragma once

#include "ui/files/data_source.h"

#include <QWidget>

class QBoxLayout;

namespace nms {

class FollowUp;
class Lab;

/// The tabs under the plots, chosen by the view entry "details".
class RunDetails : public QWidget, public DataSource {
public:
    RunDetails(Lab& lab, const FollowUp& followUp);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

    QString dataTitle() const override { return "Steps"; }
    QList<DataFormat> dataFormats() const override;
    QByteArray exportedData(DataFormat format) const override;

protected:
    bool event(QEvent* event) override;

private:
    void placeTools();

    Lab& m_lab;
    const FollowUp& m_followUp;
    QBoxLayout* m_top;
    QBoxLayout* m_rows;
    QList<QWidget*> m_tools;
};

} // namespace nms
