use crossterm::event::{Event, KeyCode, KeyCode::*, KeyEvent, KeyModifiers};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

use super::{decoder::Decoder, token::EscTab};

const NONE: KeyModifiers = KeyModifiers::NONE;
const SHIFT: KeyModifiers = KeyModifiers::SHIFT;
const CONTROL: KeyModifiers = KeyModifiers::CONTROL;

/// The sequences are those of xterm, rxvt, the VT220 and the Linux console, as terminfo gives them.
#[rustfmt::skip]
const KEYS: &[(&str, KeyCode, KeyModifiers)] = &[
    ("\x1b", Esc, NONE), ("\r", Enter, NONE), ("\t", Tab, NONE), ("\x7f", Backspace, NONE),
    ("\x03", Char('c'), CONTROL), ("\x1a", Char('z'), CONTROL), ("\x08", Char('h'), CONTROL),
    ("q", Char('q'), NONE), ("P", Char('P'), NONE), ("X", Char('X'), NONE), ("^", Char('^'), NONE),
    ("1", Char('1'), NONE), ("é", Char('é'), NONE), ("⊕", Char('⊕'), NONE), ("𝑥", Char('𝑥'), NONE),
    ("\x1b[H", Home, NONE), ("\x1bOH", Home, NONE), ("\x1b[1~", Home, NONE), ("\x1b[7~", Home, NONE),
    ("\x1b[F", End, NONE), ("\x1bOF", End, NONE), ("\x1b[4~", End, NONE), ("\x1b[8~", End, NONE),
    ("\x1b[A", Up, NONE), ("\x1bOB", Down, NONE), ("\x1b[C", Right, NONE), ("\x1bOD", Left, NONE),
    ("\x1b[3~", Delete, NONE), ("\x1b[5~", PageUp, NONE), ("\x1b[6~", PageDown, NONE),
    ("\x1b[Z", BackTab, SHIFT), ("\x1bOM", Enter, NONE), ("\x1b[99;5u", Char('c'), CONTROL),
    ("\x1b[1;5D", Left, CONTROL), ("\x1bOd", Left, CONTROL), ("\x1b[c", Right, SHIFT),
    ("\x1b[3;5~", Delete, CONTROL), ("\x1b[3^", Delete, CONTROL), ("\x1b[7$", Home, SHIFT),
    ("\x1bOP", F(1), NONE), ("\x1b[[A", F(1), NONE), ("\x1b[[E", F(5), NONE),
    ("\x1b[17~", F(6), NONE), ("\x1b[24~", F(12), NONE), ("\x1b[23$", F(11), SHIFT),
    ("\x1bOp", Char('0'), NONE), ("\x1bOy", Char('9'), NONE), ("\x1bOk", Char('+'), NONE),
];

/// Those of the keys that, straight after an Esc, are one key with Alt.
const AFTER_ESC_IN_A_CHORD: &[&str] =
    &["\x7f", "\x08", "\x1b[A", "\x1bOB", "\x1b[C", "\x1bOD", "\x1b[3~"];

/// Keypad 5, focus, three kinds of mouse report, answers to questions, and a stray end of paste.
#[rustfmt::skip]
const NOT_KEYS: &[&str] = &[
    "\x1b[E", "\x1b[G", "\x1bOE", "\x1b[I", "\x1b[O", "\x1b[M qq", "\x1b[<0;10;5M", "\x1b[32;10;5M",
    "\x1b[0;0R", "\x1b[1;5R", "\x1b[?62;4c", "\x1b[?2004;1$y", "\x1b]11;rgb:00/00/00\x07",
    "\x1b]10;rgb:ff/ff/ff\x1b\\", "\x1bP>|XTerm(379)\x1b\\", "\x1b_Gi=1;OK\x1b\\", "\x1b[201~",
    "\x1b[99999999999999999999~",
];

fn key(code: KeyCode, modifiers: KeyModifiers) -> Event {
    Event::Key(KeyEvent::new(code, modifiers))
}

fn plain(codes: &[KeyCode]) -> Vec<Event> {
    codes.iter().map(|&code| key(code, NONE)).collect()
}

/// Each read is followed by a silence of so many milliseconds, and the last by a long one.
fn decode<T: AsRef<[u8]>>(reads: impl IntoIterator<Item = T>, silence: u128) -> Vec<Event> {
    let mut decoder = Decoder::new(EscTab::TwoKeys);
    let mut events = Vec::new();
    for read in reads {
        events.extend(decoder.feed(read.as_ref()));
        events.extend(wait(&mut decoder, silence));
    }
    events.extend(wait(&mut decoder, 5000));
    assert_eq!(decoder.timeout(), None, "an idle decoder must not ask to be woken");
    events
}

fn wait(decoder: &mut Decoder, mut silence: u128) -> Vec<Event> {
    let mut events = Vec::new();
    while let Some(timeout) = decoder.timeout()
        && timeout.as_millis() <= silence
    {
        silence -= timeout.as_millis();
        events.extend(decoder.time_out());
    }
    events
}

/// The bytes of a key, a report or a paste, with the event that they should give.
fn input() -> impl Strategy<Value = (&'static str, Option<Event>)> {
    let pasted = Event::Paste("q\x03\x1b[Hé".into());
    prop_oneof![
        3 => Just(("\x1b", Some(key(Esc, NONE)))),
        8 => select(KEYS).prop_map(|(bytes, code, held)| (bytes, Some(key(code, held)))),
        2 => select(NOT_KEYS).prop_map(|bytes| (bytes, None)),
        1 => Just(("\x1b[200~q\x03\x1b[Hé\x1b[201~", Some(pasted))),
    ]
}

/// Random bytes, rich in the starts of sequences.
fn noise() -> impl Strategy<Value = Vec<u8>> {
    let starts =
        &["\x1b", "\x1b[", "\x1bO", "\x1b]1", "\x1bP", "\x1b[[", "\x1b[M", "\x1b[200~", ";"];
    let start = select(starts).prop_map(|start| start.as_bytes().to_vec());
    vec(prop_oneof![start, vec(any::<u8>(), 1..3)], 0..8).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn keys_are_the_same_apart_joined_or_cut_anywhere(inputs in vec(input(), 0..8), size in 1..9usize) {
        let (reads, events): (Vec<_>, Vec<_>) = inputs.into_iter().unzip();
        let expected: Vec<_> = events.into_iter().flatten().collect();
        let joined = reads.concat();
        let is_chord = |rest: &&str| joined.contains(&format!("\x1b{rest}"));
        prop_assume!(!AFTER_ESC_IN_A_CHORD.iter().any(is_chord));
        prop_assert_eq!(&decode(&reads, 100), &expected);
        prop_assert_eq!(&decode([&joined], 0), &expected);
        prop_assert_eq!(&decode(joined.as_bytes().chunks(size), 10), &expected);
    }

    #[test]
    fn ctrl_c_gets_through_after_any_bytes(bytes in noise(), silence in select(&[0, 100, 1000])) {
        let events = decode([&bytes[..], b"\x03"], silence);
        prop_assert_eq!(events.last(), Some(&key(Char('c'), CONTROL)));
    }

    #[test]
    fn a_letter_gets_through_after_any_bytes_and_a_pause(bytes in noise()) {
        let events = decode([&bytes[..], b"q"], 1000);
        prop_assert_eq!(events.last(), Some(&key(Char('q'), NONE)));
    }
}

#[test]
fn a_lone_esc_is_reported_within_a_twentieth_of_a_second() {
    let mut decoder = Decoder::new(EscTab::TwoKeys);
    decoder.feed(b"\x1b");
    assert_eq!(wait(&mut decoder, 50), plain(&[Esc]));
}

#[test]
fn a_key_whose_rest_is_late_is_not_typed_as_text() {
    for &(bytes, code, held) in KEYS {
        for cut in 1..bytes.len() {
            let (start, rest) = bytes.as_bytes().split_at(cut);
            // An Esc cannot be kept waiting, so it has been reported by then.
            let mut expected = if start == b"\x1b" { plain(&[Esc]) } else { Vec::new() };
            expected.push(key(code, held));
            assert_eq!(decode([start, rest], 300), expected, "{bytes:?} cut at {cut}");
        }
    }
}

#[test]
fn esc_and_the_first_character_of_a_sequence_are_keys_if_nothing_follows() {
    for character in "[O]P_^X".chars() {
        let expected = plain(&[Esc, Char(character), Enter]);
        assert_eq!(decode([format!("\x1b{character}\r")], 0), expected);
        assert_eq!(decode([format!("\x1b{character}")], 0), expected[..2]);
    }
}

#[test]
fn the_word_keys_keep_their_alt() {
    let expected =
        [Char('b'), Char('f'), Char('d'), Backspace].map(|code| key(code, KeyModifiers::ALT));
    assert_eq!(decode(["\x1bb\x1bf\x1bd\x1b\x7f"], 0), expected);
}

#[test]
fn esc_and_an_arrow_are_one_key_only_if_they_come_together() {
    let bytes = b"\x1b\x1b[D";
    for size in 1..=bytes.len() {
        assert_eq!(decode(bytes.chunks(size), 10), [key(Left, KeyModifiers::META)]);
    }
    assert_eq!(decode(["\x1b", "\x1b[D"], 100), plain(&[Esc, Left]));
    assert_eq!(decode(["\x1b\x1b", "[D"], 100), plain(&[Esc, Esc, Left]));
}

#[test]
fn esc_tab_is_shift_tab_unless_term_names_another_terminal() {
    let read = |term| Decoder::new(EscTab::for_term(term)).feed(b"\x1b\t");
    for term in ["linux", "linux-16color", "screen.linux", ""] {
        assert_eq!(read(term), [key(BackTab, SHIFT)], "{term}");
    }
    for term in ["xterm-256color", "putty", "tmux-256color"] {
        assert_eq!(read(term), plain(&[Esc, Tab]), "{term}");
    }
}

#[test]
fn bytes_that_are_not_utf_8_are_shown_and_take_no_key_with_them() {
    let unknown = Char(char::REPLACEMENT_CHARACTER);
    let expected = plain(&[unknown, Char('q'), unknown, unknown, Enter, unknown]);
    assert_eq!(decode([b"\xe9q\xff\xe2\x8a\r\xe9"], 0), expected);
}

#[test]
fn an_endless_sequence_is_skipped_to_its_end() {
    for (start, end) in
        [("\x1b[", "~"), ("\x1bO", "A"), ("\x1b]52;", "\x07"), ("\x1bP1$r", "\x1b\\")]
    {
        let bytes = format!("{start}{}{end}q", "1".repeat(100_000));
        assert_eq!(decode(bytes.as_bytes().chunks(4096), 0), plain(&[Char('q')]), "{start:?}");
    }
}

#[test]
fn a_paste_arrives_whole_however_long_it_stalls() {
    let text = "é q".repeat(10_000);
    let bytes = format!("\x1b[200~{text}\x1b[201~");
    for size in [1023, bytes.len() - 2] {
        assert_eq!(decode(bytes.as_bytes().chunks(size), 3000), [Event::Paste(text.clone())]);
    }
}

#[test]
fn a_paste_with_no_end_gives_way_to_typing() {
    assert_eq!(
        decode(["\x1b[200~m13", "\r"], 1000),
        [Event::Paste("m13".into()), key(Enter, NONE)]
    );
}

#[test]
fn only_the_start_of_a_huge_paste_is_kept() {
    let bytes = format!("\x1b[200~{}\x1b[201~q", "1".repeat(1_500_000));
    let events = decode(bytes.as_bytes().chunks(4096), 0);
    let [Event::Paste(text), Event::Key(_)] = &events[..] else { panic!("{}", events.len()) };
    assert!((1_000_000..1_100_000).contains(&text.len()));
}
