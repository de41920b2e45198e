/** Long line and block JML, as its author typed it. */
public class Ledger {
    private /* @ spec_public @ */ int balanceInCents; // @ in everythingThatTheLedgerHolds,
                                                      // everythingThatAnAuditorMayWantToSee, totals;
    private /* @ spec_public nullable @ */ String owner;
    private int[] entries = new int[0];

    // @ public model int everythingThatTheLedgerHolds, everythingThatAnAuditorMayWantToSee, totals, pendingTransfers;
    // @ public invariant 0 <= balanceInCents && balanceInCents <= 1000000 && entries.length <= 1000 && (owner == null
    // || owner.length() > 0);

    /*
     * @ public invariant (\forall int position; 0 <= position && position < entries.length; entries[position] >= 0 &&
     * entries[position] <= 1000);
     *
     * @ public constraint entries.length >= \old(entries.length);
     *
     * @
     */

    // @ requires 0 <= lowestAmount && lowestAmount <= highestAmount && highestAmount <= 1000 && lowestAmount +
    // highestAmount <= 1999;
    // @ ensures lowestAmount <= \result && \result <= highestAmount && 2 * \result <= lowestAmount + highestAmount &&
    // \result >= 0;
    static int middle(int lowestAmount, int highestAmount) {
        return (lowestAmount + highestAmount) / 2;
    }

    // A remark in front of the clauses.
    // @ requires amountInCents >= 0; requires amountInCents <= 1000; requires rateInPercent >= 0; requires
    // rateInPercent <= 100; ensures \result >= 0;
    // @ ensures \result == amountInCents * rateInPercent * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 *
    // 1 * 1 * 1 * 1 * 1 * 1 * 1 / 100;
    // An ordinary remark follows the clause.
    static int interest(int amountInCents, int rateInPercent) {
        return amountInCents * rateInPercent / 100;
    }

    /*
     * @ public normal_behavior
     *
     * @ requires 0 <= amountInCents && amountInCents <= balanceInCents && amountInCents <= 1000 && owner != null &&
     * entries.length < 1000;
     *
     * @ assignable balanceInCents;
     *
     * @ ensures balanceInCents == \old(balanceInCents) - amountInCents
     *
     * @ && balanceInCents >= 0;
     *
     * @ also
     *
     * @ public exceptional_behavior
     *
     * @ requires amountInCents < 0;
     *
     * @ assignable \nothing;
     *
     * @ signals_only IllegalArgumentException;
     *
     * @ signals (IllegalArgumentException refusal) amountInCents < 0 && balanceInCents == \old(balanceInCents) && owner
     * == \old(owner);
     *
     * @
     */
    void withdraw(int amountInCents) {
        if (amountInCents < 0) {
            throw new IllegalArgumentException();
        }
        balanceInCents -= amountInCents;
    }

    /*
     * @ requires 0 <= width && width <= 10 && 0 <= height && height <= 10; ensures \result == width * height * 1 * 1 *
     * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1 * 1; ensures \result ==
     * width * height;
     */
    static int area(int width, int height) {
        return width * height;
    }

    /*
     * @ requires amount > 0; // a remark on the first clause
     *
     * @ ensures \result == amount; // a remark that is so long that each one of the formatters has to wrap it, wherever
     * its margin may be
     *
     * @ ensures \result > 0;
     *
     * @
     */
    static int same(int amount) {
        return amount;
    }

    // @ requires amount > 0; // a remark that is so long that each one of the formatters has to wrap it, wherever its
    // margin may be
    // @ requires amount > 1 && amount > 2 && amount > 3 && amount > 4 && amount > 5 && amount > 6; //@ ensures \result
    // == amount && \result > 6;
    // +ESC@ ensures \result > 0 && \result > 1 && \result > 2 && \result > 3 && \result > 4 && \result > 5 && \result >
    // 6 && \result >= 7;
    // -ESC@ ensures \result < 0 && \result < 1 && \result < 2 && \result < 3 && \result < 4 && \result < 5 && \result <
    // 6 && \result <= 7;
    static int keyed(int amount) {
        return amount;
    }

    // @ requires amounts.length > 0 && amounts.length < 1000 && amounts.length != 500 && amounts.length != 9; // short
    // @ requires \forall int position; 0 <= position && position < amounts.length && position != 1; amounts[position] >
    // 0;
    // @ requires !label.equals("a label that is so long that each one of the formatters has to wrap it, wherever its
    // margin may be");
    static void label(int[] amounts, String label) {
    }

    // @ requires firstAmountInCents > 0 && secondAmountInCents > 0 && firstAmountInCents > secondAmountInCents &&
    // secondAmountInCents < 9
    // @ && firstAmountInCents < 100;
    // @ ensures \result == firstAmountInCents && \result > secondAmountInCents && \result < 100 && \result > 1; pure
    static int larger(int firstAmountInCents, int secondAmountInCents) {
        return firstAmountInCents;
    }

    /*
     * @ requires amount >= 0;
     *
     * @ {|
     *
     * @ requires amount == 0;
     *
     * @ ensures \result == 0;
     *
     * @ also
     *
     * @ requires amount > 0;
     *
     * @ ensures \result == 1;
     *
     * @ |}
     *
     * @
     */
    static /* @ pure @ */ int sign(int amount) {
        return amount == 0 ? 0 : 1;
    }

    /*
     * @ ensures \result == (first < second ? first : second);
     *
     * @ static pure model int smaller(int first, int second) {
     *
     * @ if (first < second) { return first; }
     *
     * @ return second;
     *
     * @ }
     *
     * @
     */

    /*
     * @ requires amounts.length <= 1000 && (\forall int position; 0 <= position && position < amounts.length; 0 <=
     * amounts[position] && amounts[position] <= 9); @
     */
    static int total(int /* @ non_null @ */ [] amounts) {
        int sum = 0;
        // @ ghost int steps = 0;
        // @ loop_invariant 0 <= position && position <= amounts.length && 0 <= sum && sum <= 9 * position && steps ==
        // position && steps >= 0;
        // @ decreases amounts.length - position;
        for (int position = 0; position < amounts.length; position++) {
            sum += amounts[position]; // @ assert sum >= amounts[position] && sum <= 9 * (position + 1) && position <
                                      // amounts.length && steps == position;
            // @ set steps = steps + 1;
        }
        /*
         * @ assert sum >= 0 && sum <= 9 * amounts.length && steps == amounts.length && amounts.length <= 1000 && sum <=
         * 9000 && steps >= 0; @
         */
        return sum;
    }
}
