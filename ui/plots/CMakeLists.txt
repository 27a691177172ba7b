nms_sources(nms_ui callout.cpp marks.cpp plot.cpp plot_heading.cpp sketch.cpp tickers.cpp)
