; Reads one field of a PRINT USING format, from its character C. Carry if none starts there;
; otherwise Z for a string field. B counts positions and E gathers using_flags.

parse_field:
        ld b,1
        ld a,'!'
        call accept_format
        jr z,string_field
        ld a,'%'
        call accept_format
        jr nz,number_field
widen_string_field:
        inc b
        ld a,' '
        call accept_format
        jr z,widen_string_field
        ld a,'%'
        call accept_format
        scf
        ret nz
string_field:
        ld a,b
        ld (using_before),a
        xor a
        ret

number_field:
        ld de,0
        ld b,d
        ld a,'+'
        call accept_format
        jr nz,try_stars
        inc b
        ld e,1 shl LEADING_PLUS or 1 shl SHOW_PLUS
try_stars:
        ld a,'*'
        call accept_pair
        jr nz,try_dollars
        set STAR_FILL,e
        ld a,'$'
        call accept_format
        jr nz,whole_positions
        inc b
        jr dollar_wanted
try_dollars:
        ld a,'$'
        call accept_pair
        jr nz,try_digits
dollar_wanted:
        set DOLLAR_SIGN,e
        jr whole_positions

try_digits:
        push bc
        ld a,'.'
        call accept_format
        ld a,'#'
        call accept_format
        pop bc
        scf
        ret nz
        jr whole_positions

comma_position:
        set THOUSANDS,e
digit_position:
        inc b
whole_positions:
        ld a,'#'
        call accept_format
        jr z,digit_position
        ld a,','
        call accept_format
        jr z,comma_position
        ld a,'.'
        call accept_format
        jr nz,try_exponent
        set HAS_POINT,e
        dec d
decimal_position:
        inc d
        ld a,'#'
        call accept_format
        jr z,decimal_position
try_exponent:
        ld a,b
        ld (using_before),a
        ld a,d
        ld (using_after),a
        ld d,c
        ld a,'['
        call accept_pair
        ld a,'['
        call z,accept_pair
        jr nz,no_exponent_field
        set SCIENTIFIC,e
        ld d,c
no_exponent_field:
        ld c,d
        bit LEADING_PLUS,e
        jr nz,field_parsed
        ld a,'-'
        call accept_format
        jr z,sign_trails
        ld a,'+'
        call accept_format
        jr nz,field_parsed
        set SHOW_PLUS,e
sign_trails:
        set TRAILING_SIGN,e
field_parsed:
        ld a,e
        ld (using_flags),a
        or 1
        ret

; Z, counting two positions, if the format has the character A twice next.
accept_pair:
        ld h,c
        ld l,a
        call accept_format
        ld a,l
        call z,accept_format
        jr z,pair_accepted
        ld c,h
        ret
pair_accepted:
        inc b
        inc b
        cp a
        ret
