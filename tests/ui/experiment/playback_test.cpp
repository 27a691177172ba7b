#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/experiment/playback.h"

namespace nms {

using namespace test;

class PlaybackTest : public QObject {
    Q_OBJECT

private slots:
    void followsTheEndUntilAStepIsChosen()
    {
        Playback playback;
        playback.setLastStep(5);
        playback.setLastStep(9);
        QCOMPARE(playback.step(), 9);
        playback.select(6);
        playback.setLastStep(3);
        QCOMPARE(playback.step(), 3);
        playback.setLastStep(20);
        QCOMPARE(playback.step(), 6);
        QCOMPARE(playback.lastShownStep(), 20);
    }

    void revealsTheRunStepByStep()
    {
        Playback playback;
        playback.setLastStep(3);
        playback.setSpeed(10);
        std::vector<int> revealed;
        connect(&playback, &Playback::changed, this,
                [&] { revealed.push_back(playback.lastShownStep()); });
        playback.play();
        QTRY_VERIFY(!playback.isPlaying());
        QCOMPARE(revealed, std::vector({0, 1, 2, 3}));
    }
};

NMS_TEST(PlaybackTest)

} // namespace nms

#include "playback_test.moc"
