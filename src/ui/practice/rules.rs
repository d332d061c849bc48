//! What is said of each topic, apart from any one question.

use gray_core::quiz::Topic;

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
            "V is the code so far, and Vi is its mirror image: read V backwards, and add 2^(k-1) to each word, which sets the new top bit."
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
        // The core may add topics. Clippy fails here until a new one is listed above.
        _ => "",
    }
}
