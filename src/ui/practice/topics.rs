//! The checklist of topics.

use gray_core::quiz::Topic;
use ratatui::{
    buffer::Buffer,
    layout::{Constraint::Length, Rect},
    text::{Line, Span},
    widgets::{Clear, List, ListState, StatefulWidget, Widget},
};

use super::{TOPIC_WIDTH, rules};
use crate::{
    app::overlays::topics::TopicList,
    ui::{
        Theme,
        draw::{Panel, fit, padded},
    },
};

const WIDTH: u16 = 72;
/// A blank row above the topics and one below, which give way in a short terminal.
const MARGIN_ROWS: u16 = 2;

pub struct TopicsOverlay<'a> {
    pub topics: &'a TopicList,
    pub theme: Theme,
}

impl Widget for TopicsOverlay<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let rows = Topic::ALL.len() as u16;
        let area = area.centered(Length(WIDTH), Length(rows + MARGIN_ROWS + Panel::BORDER_ROWS));
        Clear.render(area, buffer);
        let ticked = Topic::ALL.iter().filter(|&&topic| self.topics.is_ticked(topic)).count();
        Panel::new("Topics", self.theme)
            .bottom_note([format!("{ticked} of {rows} ticked")])
            .render(area, buffer);

        let inner = padded(Panel::inner(area)).centered_vertically(Length(rows));
        let list = List::new(Topic::ALL.iter().map(|&topic| self.item(topic, inner.width)));
        let chosen = Topic::ALL.iter().position(|&topic| topic == self.topics.chosen());
        StatefulWidget::render(
            list,
            inner,
            buffer,
            &mut ListState::default().with_selected(chosen),
        );
    }
}

impl TopicsOverlay<'_> {
    fn item(&self, topic: Topic, width: u16) -> Line<'static> {
        let theme = self.theme;
        let is_chosen = topic == self.topics.chosen();
        let is_ticked = self.topics.is_ticked(topic);
        let pointer = if is_chosen { '▶' } else { ' ' };
        let tick = if is_ticked { 'x' } else { ' ' };
        let style = if is_chosen { theme.cursor() } else { theme.level(is_ticked) };
        let mut line = Line::from(vec![
            Span::styled(format!("{pointer} "), theme.focused()),
            Span::styled(format!("[{tick}] {:1$}", topic.name(), TOPIC_WIDTH.into()), style),
        ]);
        let room = usize::from(width).saturating_sub(line.width() + 1);
        line.push_span(format!(" {}", fit::head(rules::task(topic), room)));
        line
    }
}
