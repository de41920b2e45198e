/*@ code_java_math nullable_by_default @*/
package wrapping;
