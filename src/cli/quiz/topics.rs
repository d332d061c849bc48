//! A list of topics on the command line.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use gray_core::quiz::Topic;

const ALL: &str = "all";

#[derive(Debug, Clone, clap::Args)]
pub struct Topics {
    /// The topics to ask about, parted by commas [default: the first eight]
    #[arg(long = "topics", value_name = "LIST", value_delimiter = ',', ignore_case = true, value_parser = parser())]
    lists: Vec<&'static [Topic]>,
}

impl Topics {
    /// The chosen topics, each once and in the order of [`Topic::ALL`], if the flag was given.
    pub fn chosen(&self) -> Option<Vec<Topic>> {
        let is_chosen = |topic: &Topic| self.lists.iter().any(|list| list.contains(topic));
        let topics: Vec<_> = Topic::ALL.iter().copied().filter(is_chosen).collect();
        (!topics.is_empty()).then_some(topics)
    }
}

/// Reads one name of the list as the topics that it stands for.
fn parser() -> impl TypedValueParser<Value = &'static [Topic]> {
    let named = |topic: &Topic| PossibleValue::new(topic.short_name()).help(topic.name());
    let names = Topic::ALL.iter().map(named).chain([PossibleValue::new(ALL).help("every topic")]);
    PossibleValuesParser::new(names).map(|name| {
        let topic = Topic::ALL.iter().find(|topic| topic.short_name().eq_ignore_ascii_case(&name));
        topic.map_or(Topic::ALL, std::slice::from_ref)
    })
}
