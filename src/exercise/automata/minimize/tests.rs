use crate::edition::Edition;
use crate::exercise::tests::style;
use crate::exercise::{Difficulty, DrawRequest, Sampler, best_inputs, kind};

/// A size that cannot be had would cost thousands of tries in every draw.
#[test]
fn a_size_is_chosen_only_after_parts_that_are_left_free() {
    let plain = |name| DrawRequest::new(kind(name).unwrap(), None);
    let sizes = |first: DrawRequest, edition| {
        let inputs = best_inputs(&[first.kind, &super::KIND]).unwrap();
        let (requests, settings) = ([first, plain("minimize")], style().settings);
        Sampler::chained(&requests, inputs, Difficulty::Medium, &settings, edition).cases().len()
    };
    assert_eq!(sizes(plain("subset"), Edition::Two), 3);
    assert_eq!(sizes(plain("subset"), Edition::One), 0);
    let small = DrawRequest { require: [("dfa_states", 4..=4)].into(), ..plain("subset") };
    assert_eq!(sizes(small, Edition::Two), 0);
    let easy = DrawRequest { difficulty: Some(Difficulty::Easy), ..plain("subset") };
    assert_eq!(sizes(easy, Edition::Two), 0);
}
