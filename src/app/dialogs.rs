//! Opening an overlay, and acting on what was chosen or typed in it.

use gray_core::{Position, algorithm::Stepper, circuit::Circuit, logic::Table};

use super::{
    App,
    base::{self, Edit, Effect, Job, LONGEST_TEXT, Move, Said, SaveFormat, refuse, say},
    input,
    keys::{self, Command, Dialog},
    overlays::{
        Overlay,
        help::HelpState,
        menu::{Destination, MenuState},
        palette,
        prompt::{Question, Reply, Target},
        tables::{self, States, TableForm},
        topics::{self, TopicList},
    },
    panes::Pane,
    screens::{SceneCommand, Screen, shaft::ShaftCommand},
    subject::{
        PaneCommand, Subject,
        code::CodeCommand,
        function::{self, FunctionCommand, GroupingCommand},
        sequence::{self, SequenceCommand},
    },
    work::FunctionPage,
};
use crate::{
    lesson::{Ask, built_in::LABS},
    wording::length::cycle,
};

impl App {
    pub(super) fn open(&mut self, dialog: Dialog) -> Said {
        if let Some(obstacle) = self.obstacle(Command::Open(dialog)) {
            return say(obstacle);
        }
        if dialog == Dialog::SaveWorkbook && !self.is_saving_workbook() {
            self.covered = self.overlay.take();
        }
        let Self { desk, scene, .. } = &*self;
        let code = scene.panes.code.code(desk);
        let ask = |question| Overlay::asking(question, String::new());
        let mut said = None;
        self.overlay = Some(match dialog {
            Dialog::Help => Overlay::Help(HelpState::new(keys::help_rows(&[]).len())),
            Dialog::Menu => Overlay::Menu(MenuState::new(
                !self.earlier_runs.is_empty(),
                desk.work.sheets.latest_chapter().map_or(0, |(chapter, _)| chapter),
            )),
            Dialog::Palette => Overlay::Palette(self.palette()),
            Dialog::Topics => {
                said = say(topics::introduction(desk.work.rounds.present()));
                Overlay::Topics(TopicList::new(&desk.work.rounds.topics))
            }
            Dialog::Tables => {
                said = say(tables::INTRODUCTION);
                let sequences = desk.work.sequences.on_show().map(|page| page.sequence());
                Overlay::Tables(TableForm::new(States::offered(code, sequences)))
            }
            Dialog::GoTo => ask(Question::GoTo(scene.numbering(desk))),
            Dialog::Conversion => ask(Question::Conversion(desk.width())),
            Dialog::Cycle => ask(Question::Cycle(code)),
            Dialog::Length => ask(Question::Length(code)),
            Dialog::Delay => {
                let view = scene.panes.view();
                let network = view.simulation()?.network();
                let gate = view.chosen_net(desk).filter(|&net| network.driver(net).is_some());
                let start = gate.map_or_else(String::new, |net| format!("{}=", network.name(net)));
                Overlay::asking(Question::Delay(network.clone()), start)
            }
            Dialog::Function => ask(Question::Function(desk.width())),
            Dialog::Answer => {
                let map = scene.panes.view().function_map(desk)?;
                let output = (map.name.to_string(), map.function.as_deref()?.clone());
                ask(Question::Answer(
                    Table::new(map.inputs.to_vec(), vec![output]).ok()?,
                    map.form(),
                ))
            }
            Dialog::Task => return self.ask_for_answer(),
            Dialog::Sequence => ask(Question::Sequence),
            Dialog::EditSequence => match sequence::page(desk).text() {
                words if words.len() <= LONGEST_TEXT => Overlay::asking(Question::Sequence, words),
                _ => {
                    return refuse(format!(
                        "A prompt holds up to {LONGEST_TEXT} characters. Edit a longer sequence in a file, and open that with --sequence -."
                    ));
                }
            },
            Dialog::SaveWorkbook => ask(Question::SaveWorkbook),
            Dialog::File => ask(Question::Open),
            Dialog::Save => {
                let page = function::page(desk)?;
                // Saving writes a CSV, which must not replace a file of another format.
                let usual_path = page.file.as_ref().map(|file| file.path.with_extension("csv"));
                ask(Question::Save { usual_path, is_counter: page.is_counter() })
            }
        });
        said
    }

    /// Whether the overlay is asking where the workbook should go.
    pub(super) fn is_saving_workbook(&self) -> bool {
        match &self.overlay {
            Some(Overlay::Prompt(prompt)) => {
                matches!(prompt.reply(), Some(Reply::Save(to)) if to.format == SaveFormat::Workbook)
                    || matches!(prompt.question(), Question::SaveWorkbook)
            }
            Some(Overlay::Overwrite { to, .. }) => to.format == SaveFormat::Workbook,
            Some(_) | None => false,
        }
    }

    pub(super) fn close_overlay(&mut self) -> Said {
        match std::mem::replace(&mut self.overlay, self.covered.take())? {
            // These two had put a sentence of their own in the notice.
            Overlay::Topics(_) | Overlay::Tables(_) => self.scene.introduce(&mut self.desk),
            Overlay::Help(_)
            | Overlay::Menu(_)
            | Overlay::Palette(_)
            | Overlay::Prompt(_)
            | Overlay::Overwrite { .. } => None,
        }
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Said {
        let is_on_sequence =
            self.scene.screen == Screen::Explore && self.scene.panes.subject() == Subject::Sequence;
        // A paste on a sequence can only be meant as its words.
        if self.overlay.is_none() && is_on_sequence {
            self.open(Dialog::Sequence);
        }
        if let Some(Overlay::Prompt(prompt)) = &mut self.overlay {
            prompt.edit(edit)
        } else if let Some(Overlay::Palette(palette)) = &mut self.overlay {
            palette.edit(edit)
        } else if input::is_typing(self) {
            edit.apply(&mut self.desk.work.rounds.present_mut().input)
        } else {
            refuse("Pasted text goes only into a prompt. Open one first, such as g for go to.")
        }
    }

    /// If what was chosen cannot be done, here or in a job, the overlay stays open with it.
    pub(super) fn accept(&mut self) -> Said {
        match self.overlay.as_ref()? {
            Overlay::Help(_) => None,
            Overlay::Menu(menu) => self.go(menu.chosen()),
            Overlay::Palette(palette) if palette.holds_function() => {
                let text = palette.input().value().to_owned();
                self.go(Destination::TypeFunction);
                self.edit(Edit::Paste(text))
            }
            Overlay::Palette(palette) => self.go_to_found(palette.chosen_entry()?.target.clone()),
            Overlay::Topics(list) if list.ticked().is_empty() => {
                refuse("No topic is ticked. Press Space to tick one, or a for all.")
            }
            Overlay::Topics(list) => {
                match self.scene.practice.set_topics(list.ticked(), &mut self.desk.work.rounds) {
                    Ok(()) => self.close_overlay(),
                    Err(problem) => refuse(problem),
                }
            }
            Overlay::Tables(form) => match FunctionPage::ready_made_from(form.recipe()) {
                Ok(page) => {
                    let welcome = form.welcome(page.table());
                    let start = page.first_enabled_row();
                    self.open_function(page, "");
                    start.into_iter().for_each(|row| _ = self.desk.cursor.set_word(row));
                    // The design starts at the table, so that pane is the one to show.
                    self.desk.layout.zoom_on(Pane::Algorithm);
                    self.desk.cursor.pause();
                    say(welcome)
                }
                Err(problem) => refuse(format!("There is no such table: {problem}.")),
            },
            Overlay::Prompt(prompt) => match prompt.reply() {
                Some(reply) => self.carry_out(reply.clone()),
                None => refuse("That cannot be read yet. Correct it, or press Esc to cancel."),
            },
            Overlay::Overwrite { is_replace_chosen: true, .. } => self.replace_file(),
            Overlay::Overwrite { .. } => self.close_overlay(),
        }
    }

    pub(super) fn replace_file(&mut self) -> Said {
        let Some(Overlay::Overwrite { to, .. }) = &self.overlay else { return None };
        let to = base::Destination { may_overwrite: true, ..to.clone() };
        self.close_overlay();
        self.save(to)
    }

    pub(super) fn go(&mut self, destination: Destination) -> Said {
        self.overlay = None;
        let ended = self.end_loan();
        let from = self.scene.panes.subject();
        if destination == Destination::Grouping {
            self.turn_to_a_function();
        }
        let said = self.set_up(&destination.way_there(from));
        let opened = match destination {
            Destination::Continue => match self.earlier_runs.first() {
                Some(run) => self.go_to_found(palette::Target::Continue(run.path.clone())),
                None => say("There is nothing to continue."),
            },
            Destination::TypeFunction => self.open(Dialog::Function),
            Destination::TypeSequence => self.open(Dialog::Sequence),
            Destination::File => self.open(Dialog::File),
            Destination::Palette => self.open(Dialog::Palette),
            Destination::Length => self.open(Dialog::Length),
            Destination::Convert => self.open(Dialog::Conversion),
            Destination::Tables => self.open(Dialog::Tables),
            Destination::Tour => self.resume_tour(),
            Destination::Chapter(chapter) => self.open_chapter(chapter),
            Destination::Lab(lab) => self.open_lab(LABS[lab].lesson().clone()),
            Destination::Cube if from == Subject::Function => say(
                "This cube shows the Gray code, not your function: each step runs along an edge. V leads back to your function.",
            ),
            Destination::Screen(_)
            | Destination::Waveforms
            | Destination::Cube
            | Destination::Function
            | Destination::Grouping
            | Destination::Sequence => None,
        };
        opened.or(said).or(ended)
    }

    /// A blank map has nothing to group, so the student must mean the function of another width.
    fn turn_to_a_function(&mut self) {
        let width = self.desk.work.functions.width_of_work(self.desk.width());
        if width != self.desk.width() {
            self.scene.panes.show(Subject::Function, &self.desk);
            self.scene.panes.set_width(width, &mut self.desk);
        }
    }

    fn carry_out(&mut self, reply: Reply) -> Said {
        // A file may fail, and its prompt closes only once it has not.
        if !matches!(reply, Reply::Open(_) | Reply::OpenWorkbook(_) | Reply::Save(_)) {
            self.overlay = None;
        }
        match reply {
            Reply::Nothing => None,
            Reply::GoTo(Target { visit: Some(index), .. }) => {
                self.in_panes(PaneCommand::Sequence(SequenceCommand::GoTo(index)))
            }
            Reply::GoTo(target) => {
                self.run(Command::Scene(SceneCommand::Move(Move::To(target.position))))
            }
            Reply::Angle(angle) if self.scene.screen == Screen::Shaft => {
                self.set_up(&[SceneCommand::Shaft(ShaftCommand::GoTo(angle))])
            }
            Reply::Angle(angle) => self.set_up(&[SceneCommand::Move(Move::To(angle.position()))]),
            Reply::Conversion(target) => self.show_conversion(target),
            Reply::Cycle(start) => self.show_cycle(start),
            Reply::Length(code) => {
                let said = self.in_panes(PaneCommand::Code(CodeCommand::SetLength(code)));
                if self.scene.screen == Screen::Shaft {
                    self.scene.introduce(&mut self.desk)
                } else {
                    said
                }
            }
            Reply::Delay(setting) => {
                self.scene.panes.view_mut().simulation_mut()?.set_delay(setting)
            }
            Reply::Function(reading) => self.open_typed(reading),
            Reply::Answer(answer, form) => {
                self.scene.panes.function.set_answer(answer, form, &mut self.desk);
                self.in_panes(PaneCommand::Function(FunctionCommand::Grouping(
                    GroupingCommand::Mark,
                )))
            }
            Reply::Task(text) => self.answer_task(text),
            Reply::Sequence(reading)
                if let Some(Ask::Sequence(_)) = self.lesson().and_then(|it| it.ask()) =>
            {
                self.answer_with_sequence(reading.sequence)
            }
            Reply::Sequence(reading) => self.open_sequence(reading, false),
            Reply::Open(text) => {
                self.effects.push(Effect::Start(Job::Open(text)));
                None
            }
            Reply::OpenWorkbook(path) => self.open_workbook(path),
            Reply::Save(to) => self.save(to),
        }
    }

    /// Loads the converter that works the way that was asked, already settled on its answer.
    fn show_conversion(&mut self, Target { position, is_gray, .. }: Target) -> Said {
        let circuit = if is_gray { Circuit::Decoder } else { Circuit::Encoder };
        self.set_up(&[SceneCommand::Move(Move::To(position))]);
        self.in_panes(PaneCommand::Code(CodeCommand::Load(circuit)));
        self.in_panes(PaneCommand::Settle);
        let (binary, gray) = (position.binary(), position.gray());
        let result = if is_gray {
            format!("Gray {gray} is binary {binary}, or {position}.")
        } else {
            format!("Binary {binary} is Gray {gray}.")
        };
        say(format!("{result} XOR gives 1 if its two bits differ. Press m, then v, for another."))
    }

    /// Shows the finished code, with the cursor on the word from which it is listed.
    fn show_cycle(&mut self, start: Position) -> Said {
        let go = SceneCommand::Move(Move::To(start));
        if let Some(reason) = self.guard(Command::Scene(go)) {
            return say(reason);
        }
        self.set_up(&[go]);
        self.desk.cursor.set(Stepper::outputting(start));
        say(cycle(self.scene.panes.code.code(&self.desk), start))
    }

    fn in_panes(&mut self, command: PaneCommand) -> Said {
        self.scene.panes.update(command, &mut self.desk)
    }
}
