nms_sources(nms_ui appearance.cpp flat_parts.cpp flat_style.cpp icons.cpp theme.cpp)
