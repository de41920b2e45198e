/** Block JML without a margin of at-signs, of which Eclipse's formatter loses a part. */
public class Damaged {

	/*
	 * @ ensures \result == width height;
	 */
	static int area(int width, int height) {
		return width * height;
	}

	/*
	 * @ requires amount > 0; // a remark ensures \result == amount;
	 */
	static int same(int amount) {
		return amount;
	}

}
