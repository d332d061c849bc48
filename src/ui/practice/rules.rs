//! What is said of each topic.

use gray_core::quiz::{Question, Topic};

use super::sketch::reflected_width;

/// What is asked. A printed worksheet asks for Vi in the paper's words, which need the paper.
pub fn sentence(question: Question) -> String {
    if question.topic() != Topic::NextVi {
        return question.text().swap_remove(0);
    }
    let k = reflected_width(question.position()).get();
    let old = format!("{}-bit Gray code", k - 1);
    let given =
        if k <= 3 { format!("This is the {old}") } else { format!("The {old} ends like this") };
    format!(
        "{given}, as numbers. Its mirror image, with a 1 in front, makes it {k} bits wide. Which numbers come next?"
    )
}

/// What the student will be asked to do, for the checklist.
pub fn task(topic: Topic) -> &'static str {
    match topic {
        Topic::NextWord => "give the Gray word that follows another",
        Topic::Encode => "turn binary into Gray code",
        Topic::Decode => "turn Gray code into binary",
        Topic::ChangedBit => "name the bit that a step changes",
        Topic::MapCell => "move to a min-term on an empty map",
        Topic::NextVi => "reflect the code to make it longer",
        Topic::GateOutput => "follow the bits through a converter",
        Topic::BrokenStep => "spot the step that changes two bits",
        Topic::GroupTerm => "read a group off the map",
        Topic::Minimize => "draw the fewest and largest groups",
        Topic::CountPrimes => "count the groups that cannot grow",
        Topic::FindHazard => "pick two neighbours that share no group",
        Topic::PredictGlitch => "toggle the input that makes F blink",
        // The core may add topics. Clippy fails here until a new one is listed above.
        _ => "",
    }
}

/// The rule that a topic tests. It holds no example, which might be the answer.
pub fn rule(topic: Topic) -> &'static str {
    match topic {
        Topic::NextWord => {
            "Neighbouring Gray words differ in one bit. To find the next, decode the word to binary, add one, and encode the result."
        }
        Topic::Encode => {
            "Copy the top bit. Then XOR each binary bit with the binary bit on its left. XOR gives 1 when two bits differ."
        }
        Topic::Decode => {
            "Copy the top bit. Then XOR each Gray bit with the binary bit just made, on its left. XOR gives 1 when two bits differ."
        }
        Topic::ChangedBit => {
            "Write both positions in binary. The Gray bit that flips is in the place of the highest binary bit that changes."
        }
        Topic::NextVi => {
            "Read the code so far (V) backwards, and put a 1 in front of each word. That is its mirror image (Vi). The 1 adds the same power of two to every number."
        }
        Topic::MapCell => {
            "Write the min-term's number in binary. Its high bits name the row and its low bits the column. Rows and columns both run in Gray order, not in binary order."
        }
        Topic::GateOutput => {
            "Each gate is an XOR, which gives 1 when its inputs differ. An encoder's gate takes its own input bit and the input on its left. A decoder's takes its own input bit and the output on its left."
        }
        Topic::BrokenStep => {
            "From each word of a Gray code to the next, exactly one bit changes. Compare each word with the one above it."
        }
        Topic::GroupTerm => {
            "A term keeps each variable that has one value all over the group, and drops each that changes. In a product, a variable that is 0 has a prime; in a sum, one that is 1 has."
        }
        Topic::Minimize => {
            "A group is a rectangle of 1, 2, 4 or 8 cells, and may wrap round the edges. Make each as large as it can be, and use as few as you can. Start with the cells that only one group can cover."
        }
        Topic::CountPrimes => {
            "A prime implicant is a group that cannot grow. It is essential if it covers a cell that no other prime implicant covers."
        }
        Topic::FindHazard => {
            "A hazard lies between two neighbouring cells that are both grouped, but share no group. Cells on opposite edges are neighbours too."
        }
        Topic::PredictGlitch => {
            "An output can glitch when one change turns off the only term that holds it and turns on another. The path through an inverter is the slower one."
        }
        // The core may add topics. Clippy fails here until a new one is listed above.
        _ => "",
    }
}
