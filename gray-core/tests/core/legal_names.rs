//! Names for other tools. Those tools themselves check them in the `hdl` tests of `gray-tui`.

use std::collections::HashSet;

use gray_core::circuit::hdl::{Language, Target};
use proptest::{collection::vec, prelude::*};

const STRICT: [Target; 3] =
    [Target::Hdl(Language::Verilog), Target::Hdl(Language::Vhdl), Target::Logisim];

#[test]
fn every_target_keeps_what_a_name_means() {
    let given = [
        "R", "~R", "/CS", "!EN", "WE#", "¬G", "A'", "B’", "Q\u{305}", "Ē", "R/~W", "R/W", "x₁",
        "x₂", "Cᵢₙ", "entrée", "~R'",
    ];
    let expected = "R R_n CS_n EN_n WE_n G_n A_n B_n Q_n E_n R_W_n R_W x1 x2 Cin entree R_n_n";
    for target in STRICT {
        assert_eq!(target.legal_names(&given).join(" "), expected, "{target:?}");
    }
}

#[test]
fn a_name_that_is_cut_short_stays_active_low() {
    let name = format!("~{}", "a".repeat(63));
    assert_eq!(Target::Logisim.legal_names(&[&name]), [format!("{}_n", "a".repeat(62))]);
}

proptest! {
    #[test]
    fn any_names_become_distinct_words_which_are_then_kept(
        given in vec("[aA_1₁'~é门 ]{0,4}|[aA]{62}[a_'½]{0,50}|(?s).{0,3}|wire|OUT", 0..12),
    ) {
        let given: Vec<_> = given.iter().map(String::as_str).collect();
        for target in STRICT {
            let names = target.legal_names(&given);
            let names: Vec<_> = names.iter().map(String::as_str).collect();
            prop_assert_eq!(names.iter().collect::<HashSet<_>>().len(), given.len());
            prop_assert!(names.concat().chars().all(|c| c.is_ascii_alphanumeric() || c == '_'));
            prop_assert_eq!(target.legal_names(&names), names);
        }
    }
}
